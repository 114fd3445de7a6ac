"""Presses Tab in a real bash, with an installed tree on its PATH: completion.py PREFIX SOURCE"""
import json
import os
import pathlib
import pty
import re
import select
import subprocess
import sys
import tempfile

prefix, source = map(pathlib.Path, sys.argv[1:])

# Each completion reports what it offers, and `waveform` notes how it is called.
SETUP = r"""
. /usr/share/bash-completion/bash_completion
waveform() { echo "$*" >>"$CALLS"; command waveform "$@"; }
__load_completion waveform && __load_completion waveform-editor || exit
for program in waveform waveform-editor; do
    function=$(complete -p $program | cut -d ' ' -f 3)
    eval "report$function() { $function \"\$@\"; echo \"<<<\${COMPREPLY[*]}>>>\"; COMPREPLY=(); }"
    complete -F report$function $program
done
echo "<<<>>>"
"""


def waveform(*words):
    done = subprocess.run(["waveform", *words], capture_output=True, text=True)
    return done.stdout + done.stderr


def read_offers():
    seen = b""
    while not (found := re.search(rb"<<<(.*?)>>>", seen, re.S)):
        if not select.select([terminal], [], [], 120)[0]:
            sys.exit(f"bash completed nothing, and wrote {seen}")
        seen += os.read(terminal, 4096)
    if b"bash:" in seen:
        sys.exit(f"bash wrote {seen}")
    return set(found[1].decode().split())


def offers(line):
    os.write(terminal, b"\x15" + line.encode() + b"\t")
    return read_offers()


def expect(line, wanted):
    if (got := offers(line)) != set(wanted):
        sys.exit(f'"{line}" offers {sorted(got)}, and should offer {sorted(wanted)}')


def check_commands():
    commands = re.findall(r"^  ([a-z]+)  ", waveform("--help"), re.M)
    expect("waveform ", commands + ["help"])
    expect("waveform con", ["convert", "controllers"])
    expect("waveform --v", ["--version"])
    expect("waveform help ca", ["calibrate"])
    expect("waveform nonsense --", [])
    expect("waveform-editor --v", ["--version"])
    for command in commands:
        options = re.findall(r"^  (?:-., )?(--[a-z-]+)", waveform(command, "--help"), re.M)
        expect(f"waveform {command} -", options)


def check_values():
    known = json.loads(waveform("controllers", "--json"))
    controllers, panels = ([each["id"] for each in known[kind]] for kind in ("controllers", "panels"))
    formats = re.search("the formats are (.*)", waveform("info", "--from", "?", "x"))[1].split(", ")
    expect("waveform info --controller ", controllers)
    expect("waveform retarget a.xml --to-controller=", controllers)
    expect("waveform info -c uc817", ["uc8171", "uc8176", "uc8179"])
    expect("waveform new --panel ", panels)
    expect("waveform new -p gdew04", ["GDEW042Z15"])
    expect("waveform controllers ", controllers + panels)
    expect("waveform convert --to ", formats)
    expect("waveform plot --from=", formats)
    expect("waveform plot --to ", ["svg", "png", "pdf"])
    expect("waveform check --policy=", ["absolute", "differential"])
    expect("waveform check --mode ", ["kw", "kwr"])
    expect("waveform info --band ", [])
    expect("waveform trial --port v", ["virtual"])
    expect("waveform trial --pattern g", ["ghosting", "greys"])


def check_files():
    code = "".join(path.read_text() for path in source.glob("libwaveform/formats/*.c"))
    endings = re.findall(r'"(\.\w+)"', "".join(re.findall(r"\.extensions =[^}]*", code)))
    assert ".xml" in endings and ".s19" in endings, endings
    inputs = ["a" + ending for ending in endings]
    for name in inputs + ["a.png", "a.o"]:
        pathlib.Path(name).touch()
    os.mkdir("all")
    for line in "waveform info a", "waveform check --strict a", "waveform convert x -o a", "waveform-editor a":
        expect(line, inputs + ["all"])
    expect("waveform plot x -o a", ["a.png", "all"])
    expect("waveform convert x -d a", ["all"])


with tempfile.TemporaryDirectory() as folder:
    os.chdir(folder)
    pathlib.Path("setup").write_text(SETUP)
    os.environ.update(XDG_DATA_DIRS=str(prefix / "share"), CALLS=f"{folder}/calls", TERM="dumb", HISTFILE="")
    shell, terminal = pty.fork()
    if shell == 0:
        os.execvp("bash", ["bash", "--rcfile", "setup", "-i"])
    try:
        read_offers()
        check_commands()
        check_values()
        check_files()
    finally:
        os.close(terminal)
        os.waitpid(shell, 0)
    # No other call could touch a file or a port.
    calls = pathlib.Path("calls").read_text().splitlines()
    assert calls and all(re.fullmatch(r"(\w+ )?--help|controllers", call) for call in calls), calls
