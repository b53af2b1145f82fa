"""Heatprint from Python. run and compare share one process, which starts on first use."""

from ._errors import HeatprintError, HeatprintWarning, InputError
from ._heatprint import Heatprint

__all__ = ["Heatprint", "HeatprintError", "HeatprintWarning", "InputError", "compare", "run"]

_shared = Heatprint()
run = _shared.run
compare = _shared.compare
