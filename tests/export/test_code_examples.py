"""The C program under examples/, built and used as its instructions say."""

import shutil
from pathlib import Path

from exported import compiled_and_run, needs, output_of
from me_a_longhand import PILE, capacity

EXAMPLES = Path(__file__).parents[2] / "examples"
SITE = PILE | {"ground": [{name: row[name] for name in row if name != "diluvial"} for row in PILE["ground"]]}


def shallowest(load):
    """The tip, and what it carries by the longhand."""
    tried = ((step / 10, capacity(SITE | {"tip": step / 10})["Ra_long"]) for step in range(240, 470))
    return next((tip, carried) for tip, carried in tried if (carried or 0) >= load)


@needs("gcc")
def test_the_c_program_sizes_a_pile(command, tmp_path):
    shutil.copy(EXAMPLES / "pile-program/main.c", tmp_path)
    assert command("export", "me-a-1", "-o", tmp_path / "me_a_1.c")[0] == 0
    assert compiled_and_run(tmp_path, "main.c", "me_a_1.c")[0] == 2
    status, printed = output_of("./program", "20000", folder=tmp_path)
    assert (status, printed.splitlines()[0]) == (0, "A tip at {} m carries {:.1f} kN.".format(*shallowest(20000)))
    assert output_of("./program", "90000", folder=tmp_path)[0] == 1
