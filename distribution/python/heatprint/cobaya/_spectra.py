"""Angular spectra in Cobaya's conventions."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

_FIRAS_KELVIN = 2.7255


class Spectra:
    """The field `anisotropies` of one result."""

    KINDS = ("tt", "te", "ee", "bb", "pp")

    def __init__(self, anisotropies: Mapping[str, Any], t_cmb: float) -> None:
        self._fields = anisotropies
        self._t_cmb = t_cmb

    def scaled(self, which: str, ell_factor: bool, units: Any) -> dict[str, "np.ndarray[Any, Any]"]:
        """C_l from l = 0. With `ell_factor` they are times l(l+1)/2π, and that of φ times [l(l+1)]²/2π."""
        ell = self._fields["l"]
        steps = ell * (ell + 1)
        to_units = (self._temperature(units) / (1e6 * self._t_cmb)) ** 2  # a result has D_l in µK²
        spectra = {kind: self._fields[which].get(kind.upper(), 0 * ell) * to_units for kind in self.KINDS[:-1]}
        spectra["pp"] = self._fields["phiphi"]
        if not ell_factor:
            spectra = {kind: values * 2 * math.pi / steps ** (2 if kind == "pp" else 1)
                       for kind, values in spectra.items()}
        below = np.zeros(int(ell[0]))
        return {"ell": np.arange(int(ell[-1]) + 1),
                **{kind: np.concatenate([below, values]) for kind, values in spectra.items()}}

    def _temperature(self, units: Any) -> float:
        """What ΔT/T is multiplied by."""
        named = {"1": 1.0, "K2": self._t_cmb, "muK2": 1e6 * self._t_cmb,
                 "FIRASK2": _FIRAS_KELVIN, "FIRASmuK2": 1e6 * _FIRAS_KELVIN}
        if str(units) not in named:
            raise ValueError(f"The units {units!r} are none of {', '.join(named)}.")
        return named[str(units)]
