"""What a result would be if something in it were otherwise."""

from kijun.analysis.readings import Alternative, alternative_readings
from kijun.analysis.slopes import Sensitivity, sensitivity

__all__ = ["Alternative", "Sensitivity", "alternative_readings", "sensitivity"]
