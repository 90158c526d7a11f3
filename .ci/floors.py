"""Prints a pin to the lowest declared version of each dependency, for the core and for every extra meant for users."""

import re
import sys
import tomllib
from pathlib import Path

FOR_DEVELOPERS = ("test", "bench", "lint")
REQUIREMENT = re.compile(r"(?P<name>[\w.-]+(?:\[.*?\])?)(?P<versions>[^;]*)(?P<marker>;.*)?")


def pins(project: dict) -> list[str]:
    extras = (needs for extra, needs in project["optional-dependencies"].items() if extra not in FOR_DEVELOPERS)
    found = []
    for requirement in dict.fromkeys(sum(extras, project["dependencies"])):
        name, versions, marker = REQUIREMENT.fullmatch(requirement).groups("")
        if name.partition("[")[0] == project["name"]:
            continue
        if not (floor := re.search(r"[>=~]=\s*([\w.]+)", versions)):
            sys.exit(f"pyproject.toml: {requirement} has no lowest version\n  hint: write it like {name}>=1.2")
        found.append(f"{name}=={floor[1]}{marker}")
    return found


if __name__ == "__main__":
    print(*pins(tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text("utf-8"))["project"]), sep="\n")
