"""What scripts and stored files can rely on, as lines of text. Each topic takes the folder of a
release's stored files, and runs in an empty one."""
import hashlib
import json
import os
import re
import subprocess
from pathlib import Path
from xml.dom import minidom
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[2]


def run(*call, statuses=(0,)):
    done = subprocess.run([str(word) for word in call], capture_output=True, check=False)
    if done.returncode not in statuses:
        raise SystemExit(f"{call} gave {done.returncode}: {done.stderr.decode()}")
    return done.stdout


def waveform(*arguments, statuses=(0,)):
    return run(os.environ["WAVEFORM"], *arguments, statuses=statuses)


def digest(content):
    return hashlib.sha256(content).hexdigest()[:16]


def xml_items(node, place=""):
    """Every attribute, text and comment, with its place."""
    counts = {}
    for child in node.childNodes:
        counts[child.nodeName] = counts.get(child.nodeName, 0) + 1
        if child.nodeType == child.ELEMENT_NODE:
            inner = f"{place}/{child.tagName}[{counts[child.nodeName]}]"
            yield inner, "", ""
            yield from ((inner, *item) for item in child.attributes.items() if item[0] != "version")
            yield from xml_items(child, inner)
        elif child.data.strip():
            yield place, child.nodeName, " ".join(child.data.split())


def stored_sets(stored):
    """The bytes that each stored file gives a chip."""
    chips = json.loads(waveform("controllers", "--json"))["controllers"]
    has_image = {chip["id"]: bool(chip["image_size"]) for chip in chips}
    for path in sorted(stored.glob("*.xml")) + sorted((stored / "forms").iterdir()):
        if path.name.endswith(".bin.regs"):
            continue
        source = [path, "--controller", re.match("[a-z0-9]+", path.name)[0]]
        info = json.loads(waveform("info", *source, "--json"))
        for band in range(len(info["bands"])):
            listing = waveform("convert", *source, "--band", band, "-o", "-", "--to", "regs")
            commands = b"\n".join(re.findall(rb"^[0-9A-F]{2}:[ 0-9A-F]*\b", listing, re.M))
            yield f"{path.name} band {band} registers {digest(commands)}"
        if path.suffix != ".xml":
            continue
        if has_image[info["controller"]]:
            waveform("convert", path, "-o", "image.bin")
            yield f"{path.name} image {digest(Path('image.bin').read_bytes())}"
        again = minidom.parseString(waveform("convert", path, "-o", "-", "--to", "xml"))
        if set(xml_items(minidom.parse(str(path)))) <= set(xml_items(again)):
            yield f"{path.name} is saved again with every attribute, note and comment"


def stored_ink(stored):
    """The figures that a stored table of readings and a stored model give."""
    ghosting = json.loads(waveform("ghost", stored / "ink/readings.csv", "--json"))["ghosting"]
    yield from (f"readings.csv {colour} ghosting {value:.2f}" for colour, value in ghosting.items())
    waveform("simulate", stored / "ink/fast.xml", "--model", stored / "ink/model.json",
             "--write-table", "simulated.csv")
    ghosting = json.loads(waveform("ghost", "simulated.csv", "--json"))["ghosting"]
    yield from (f"model.json {colour} ghosting {value:.1f}" for colour, value in ghosting.items())


def options(_stored):
    for command in re.findall(r"^  ([a-z]+)  ", waveform("--help").decode(), re.M):
        text = waveform(command, "--help").decode()
        for short, long, value in re.findall(r"^  (?:(-\w), )?(--[a-z-]+)(=?)", text, re.M):
            yield f"{command} {long}{value}"
            if short:
                yield f"{command} {short} is {long}"


def json_fields(value, place):
    if isinstance(value, dict):
        for key, inner in value.items():
            yield from json_fields(inner, f"{place}.{key}")
    elif isinstance(value, list):
        for inner in value:
            yield from json_fields(inner, place + "[]")
    elif value is not None:
        yield f"{place} {({str: 'string', bool: 'boolean'}).get(type(value), 'number')}"
    if value is None or isinstance(value, (dict, list)):
        yield place


def json_output(stored):
    fast, readings = stored / "ink/fast.xml", stored / "ink/readings.csv"
    sweep = ["--vary", "frames:0:A=15..35/5", "--vary", "frames:0:B=0,1", "--balance"]
    calls = [
        *(["info", stored / name] for name in ("uc8176-remarks.xml", "uc8159-flash.xml")),
        *(["info", path] for path in (stored / "ssd1681-modes.xml", fast)),
        ["check", stored],
        ["scan", stored / "forms/uc8176.h"],
        ["controllers"],
        ["trial", fast, "--port", "virtual", "--yes"],
        ["ghost", readings, "--panel", "GDEM0122T61"],
        ["simulate", fast],
        ["sweep", fast, *sweep, "--readings", stored / "ink/sweep.csv"],
        ["calibrate", stored / "ink/sweep.csv", "--set", fast, *sweep, "-o", "model.json"],
    ]
    for call in calls:
        yield from json_fields(json.loads(waveform(*call, "--json", statuses=(0, 1))), call[0])
    # A real port's fields would differ from one machine to the next.
    ports = json.loads(waveform("ports", "--json"))["ports"]
    yield from json_fields({"ports": ports[-1:]}, "ports")


def generated_c(stored):
    """The functions, arrays and macros that firmware can name."""
    for name in ("uc8176-remarks.xml", "ssd1681-modes.xml"):
        text = waveform("convert", stored / name, "-o", "-", "--to", "c", "--name", "lut").decode()
        text = " ".join(re.sub(r"/\*.*?\*/", "", text, flags=re.S).split())
        for function in re.findall(r"\b(?:int|void) lut_\w+ ?\([^{;]*\)(?= ?\{)", text):
            yield f"{name} {function}"
        for symbol in re.findall(r"\blut_band\d+_\w+|\bLUT_BANDS\b|\blut_copy\b", text):
            yield f"{name} {symbol}"


def protocol(_stored):
    header = ROOT / "firmware/waveform-bridge/protocol.h"
    names = set(re.findall(r"\bBRIDGE_[A-Z_]+\b", header.read_text()))
    prints = "".join(f'printf ("{name} %ld\\n", (long) {name});' for name in names)
    Path("numbers.c").write_text(f"#include <stdio.h>\nint main (void) {{ {prints} }}\n")
    run("cc", "-include", header, "numbers.c", "-o", "numbers")
    return run("./numbers").decode().splitlines()


def gir_value(node):
    marks = [node.get("direction", ""), "transfer-" + node.get("transfer-ownership", "none")]
    types = [inner.get("name", "array") for inner in node.iter() if inner.tag in ("type", "array")]
    return " ".join(word for word in marks + types if word not in ("", "transfer-none"))


def gir_facts(node, place):
    for child in node:
        name = f"{place}.{child.get('name')}"
        if child.tag in ("member", "constant"):
            yield f"{name} = {child.get('value')}"
        elif child.get("introspectable") == "0":
            continue
        elif child.tag in ("function", "method", "constructor", "callback"):
            takes = ", ".join(gir_value(inner) for inner in child.iterfind("parameters/parameter"))
            yield f"{name} ({takes}) -> {gir_value(child.find('return-value'))}"
        else:
            yield from gir_facts(child, name)


def bindings(_stored):
    """Also holds the enums and macros that no function names, which abidiff cannot see."""
    for path in Path(os.environ["WAVEFORM_GIR"]).glob("Waveform*.gir"):
        tree = ElementTree.parse(path)
        for node in tree.iter():
            node.tag = node.tag.split("}")[1]
        yield from gir_facts(tree.find("namespace"), tree.find("namespace").get("name"))


TOPICS = {
    "sets": stored_sets,
    "ink": stored_ink,
    "options": options,
    "json": json_output,
    "generated-c": generated_c,
    "protocol": protocol,
    "bindings": bindings,
}
