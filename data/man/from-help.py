"""Prints a man page, filled in from --help: from-help.py TEMPLATE PROGRAM VERSION DATADIR"""
import os
import re
import subprocess
import sys

template, program, version, datadir = sys.argv[1:]

OPTION = re.compile(r"^  (?:(-\w), )?(--[\w-]+)(?:=(\S+))? {2,}(.+)$", re.M)


def ask(*words):
    # Leaks are for the tests to find, and must not stop a build.
    environment = dict(os.environ, LC_ALL="C.UTF-8", LANGUAGE="C", ASAN_OPTIONS="detect_leaks=0")
    return subprocess.check_output([program, *words, "--help"], env=environment, encoding="utf-8")


def escape(text):
    for plain, roff in ("\\", r"\e"), ("-", r"\-"), ("'", r"\(aq"), ('"', r"\(dq"):
        text = text.replace(plain, roff)
    return re.sub(r"[^\0-\x7f]", lambda match: r"\[u%04X]" % ord(match[0]), text)


def options_in(text):
    return [option for option in OPTION.findall(text) if not option[1].startswith("--help")]


def option_list(options):
    for short, long, value, meaning in options:
        names = ", ".join(rf"\fB{escape(name)}\fR" for name in (short, long) if name)
        yield ".TP"
        yield names + (rf"=\fI{escape(value)}\fR" if value else "")
        yield rf"\&{escape(meaning)}."


def command_section(name, summary, text, shared):
    usage = re.search(rf"^  waveform {name} \[OPTION\S+ *(.*)$", text, re.M)
    examples = re.findall(r"^  (waveform .*)$", text[usage.end():], re.M)
    options = options_in(text)
    takes_shared = all(option in options for option in shared)

    yield f".SS {name}"
    yield rf"\fBwaveform {name}\fR {escape(usage[1])}"
    yield ".PP"
    yield escape(summary) + "." + (" It takes the input options too." if takes_shared else "")
    yield from option_list(each for each in options if not (takes_shared and each in shared))
    yield from (".PP", ".RS 2", ".EX", *map(escape, examples), ".EE", ".RE")


def command_fields(summaries):
    helps = {name: ask(name) for name in summaries}
    # These two have nothing in common but the input options.
    shared = [option for option in options_in(helps["scan"]) if option in options_in(helps["diff"])]
    sections = (command_section(name, summaries[name], helps[name], shared) for name in helps)
    return {
        "COMMANDS": "\n".join(line for section in sections for line in section),
        "INPUT_OPTIONS": "\n".join(option_list(shared)),
    }


overview = ask()
fields = {
    "VERSION": version,
    "DATADIR": escape(datadir),
    "OPTIONS": "\n".join(option_list(options_in(overview))),
}
with open(template, encoding="utf-8") as file:
    page = file.read()
if "@COMMANDS@" in page:
    fields.update(command_fields(dict(re.findall(r"^  ([a-z]+) {2,}(.+)$", overview, re.M))))
sys.stdout.write(re.sub(r"@([A-Z_]+)@", lambda match: fields[match[1]], page))
