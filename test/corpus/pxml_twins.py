"""Compares PXML files by a reader of its own. Each pair of arguments after the mode is one file and what was made of it."""
import sys
import xml.etree.ElementTree as ET

# What twins do not share, or what only repeats other values.
LABELS = {"ReforcemInfo", "ProjectCoordinates", "SlabNo", "ProductAddition", "ProductionWay", "NumberOfMeansOfTransport",
          "TransportSequence", "PileLevel", "TypeOfUnloading", "MeansOfTransport", "SlabType"}


def tag(element):
    return element.tag.split("}")[-1]


def read(element, skipped):
    """Its values by name, and its lists of children by name. Zero and false are as good as nothing."""
    values = {"@" + key: value for key, value in element.attrib.items()}
    for child in element:
        text = (child.text or "").strip()
        if tag(child) in skipped:
            continue
        if len(child) or child.attrib or tag(child) == "SVertex":
            values.setdefault(tag(child) + child.get("Type", ""), []).append(read(child, skipped))
        elif text and text != "false":
            try:
                values[tag(child)] = float(text)
            except ValueError:
                values[tag(child)] = text
    return values


def compare(given, made, path, both_ways):
    # One twin does not say how its bent bars are meant.
    for key in sorted(set(given) | (set(made) - {"ShapeMode"} if both_ways else set())):
        a, b = given.get(key, 0.0), made.get(key, 0.0)
        if isinstance(a, list) and isinstance(b, list) and len(a) == len(b):
            for index, pair in enumerate(zip(a, b)):
                yield from compare(*pair, f"{path}/{key}[{index}]", both_ways)
        elif not (abs(a - b) < 1e-5 if isinstance(a, float) and isinstance(b, float) else a == b):
            yield f"{path}/{key}: {str(a)[:40]} became {str(b)[:40]}"


mode, *names = sys.argv[1:]
for given, made in zip(names[::2], names[1::2]):
    roots = [ET.parse(name).getroot() for name in (given, made)]
    if mode == "twins":
        faults = compare(*[read(root.find(".//{*}Slab"), LABELS) for root in roots], "", True)
    else:
        faults = compare(*[read(root, set()) for root in roots], "", False)
    print(next((f"{given}{fault}" for fault in faults), "same"))
