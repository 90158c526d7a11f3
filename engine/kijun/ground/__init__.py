"""Ground data from borehole logs and typed tables."""

from kijun.ground.files import parse_ground, read_ground
from kijun.ground.judgement import overlay
from kijun.ground.model import Ground

__all__ = ["Ground", "overlay", "parse_ground", "read_ground"]
