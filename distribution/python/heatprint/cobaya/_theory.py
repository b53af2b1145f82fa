"""The theory."""

import math
import re
import warnings
from collections.abc import Mapping
from typing import Any, Optional

import cobaya.theory
import numpy as np
from cobaya.log import LoggedError

from .._errors import HeatprintError, HeatprintWarning, InputError
from .._heatprint import Heatprint, Result
from . import _names
from ._sky import Analysis, MockSky
from ._spectra import Spectra

_MOST_FAILURES_SHOWN = 20


class Theory(cobaya.theory.Theory):  # type: ignore[misc]  # Cobaya has no types
    """Provides Cl, unlensed_Cl, the distortion and derived parameters, from CLASS's parameter names."""

    # CLASS's keys that are held fixed, as for classy.
    extra_args: Optional[dict[str, Any]] = None
    # A scenario, or its file, to start from in place of CLASS's defaults.
    scenario: Any = None
    # Heatprint's own keys that are held fixed, as for --set.
    set: Optional[dict[str, Any]] = None
    # From Cobaya's names to CLASS's keys or to Heatprint's, such as {f: my-model.fraction}.
    renames: dict[str, str] = _names.RENAMES
    launcher: Optional[str] = None
    plugins: Optional[str] = None
    threads: Optional[int] = None
    speed = 4

    # These say where CLASS is. They are taken so that an input file for classy needs no other change.
    path: Optional[str] = None
    ignore_obsolete: bool = False

    def initialize(self) -> None:
        self._heatprint = Heatprint(self.launcher, plugins=self.plugins, threads=self.threads)
        self._l_max = 0
        self._wants_distortion = False
        self._required: list[str] = []
        self._skies: dict[str, MockSky] = {}
        self._told: list[str] = []
        self._failures = 0
        self._has_worked = False
        if self.path not in (None, "global"):
            self.log.warning("path names a CLASS, and is not used. Heatprint's own is `launcher`.")

    def _key(self, name: str) -> str:
        return {**_names.RENAMES, **self.renames}.get(name, name)

    def initialize_with_params(self) -> None:
        held = {**(self.extra_args or {}), **(self.set or {})}
        twice = [name for name in self.input_params if self._key(name) in held]
        if twice:
            raise LoggedError(self.log, "%s: given both as a parameter and as a fixed key. Keep one.", ", ".join(twice))
        for name in self.output_params:
            if self._key(name) in _names.LACKING:
                self.log.warning("Heatprint does not compute %s: it is NaN, as is all that is derived from it.", name)
            elif self._key(name) not in _names.DERIVED:
                raise LoggedError(self.log, "Heatprint cannot derive %s. It has: %s.", name, ", ".join(_names.DERIVED))

    def get_allow_agnostic(self) -> bool:
        return True

    def get_can_support_params(self) -> list[str]:
        return ["H0"]  # so that it stays ours when a likelihood takes it too

    def get_can_provide_params(self) -> list[str]:
        return [*_names.DERIVED, *(name for name in self.renames if self._key(name) in _names.DERIVED)]

    def must_provide(self, **requirements: Any) -> None:
        super().must_provide(**requirements)
        for name, details in requirements.items():
            if name in ("Cl", "unlensed_Cl"):
                lacking = [kind for kind in details if kind.lower() not in Spectra.KINDS]
                if lacking:
                    raise LoggedError(self.log, "Heatprint has no C_l for %s, only for %s.",
                                      ", ".join(lacking), ", ".join(Spectra.KINDS))
                self._l_max = max(self._l_max, *map(int, details.values()))
            elif name == "distortion":
                self._wants_distortion = True
            elif name == "experiments_chi2":
                self._skies.update({label: MockSky(label, Analysis(**each)) for label, each in details.items()})
            elif self._key(name) in _names.DERIVED:
                self._required.append(name)
            elif name not in self.input_params:
                raise LoggedError(self.log, "A component needs %s, which Heatprint does not compute.", name)

    def calculate(self, state: dict[str, Any], want_derived: bool = True, **values: Any) -> bool:
        try:
            self._fill(state, values)
        except HeatprintError as error:
            # Bad input is a fault of the input file until some point has worked; after that, of the point.
            if self.stop_at_error or isinstance(error, InputError) and not self._has_worked:
                raise LoggedError(self.log, "At %r: %s", values, error) from error
            self._failures += 1
            if self._failures <= _MOST_FAILURES_SHOWN:
                self.log.warning("A point failed, and the sampler will take it as excluded. At %r: %s", values, error)
            return False
        self._has_worked = True
        if want_derived:
            state["derived"] = {name: state["heatprint_derived"].get(name, math.nan) for name in self.output_params}
        return True

    def _fill(self, state: dict[str, Any], values: Mapping[str, Any]) -> None:
        derived = [name for name in (*self.output_params, *self._required) if self._key(name) in _names.DERIVED]
        outputs = [_names.output_for(self._key(name)) for name in derived]
        outputs += ["anisotropies"] * (self._l_max > 0) + ["distortion"] * self._wants_distortion
        wanted = sorted({output for output in outputs if output})
        if wanted or derived:
            result = self._ask("run", values, {"outputs": wanted or ["derived"]})
            state["distortion"] = result
            if self._l_max:
                state["spectra"] = Spectra(result.pop("anisotropies"), result["scenario"]["cosmology"]["T_cmb"])
        state["heatprint_derived"] = {name: _names.derive(self._key(name), result) for name in derived}
        state["chi2"] = {label: sky.chi2(values, self._ask, self.log) for label, sky in self._skies.items()}

    def _ask(self, command: str, values: Mapping[str, Any], more: Mapping[str, Any]) -> Result:
        """A key with a dot is Heatprint's own. The others are CLASS's, and make the scenario if none was given."""
        keys = {**(self.extra_args or {}), **{self._key(name): value for name, value in values.items()}}
        keys = {key: value for key, value in keys.items() if value is not None}
        settings = {**(self.set or {}), **keys}
        scenario = self.scenario
        if scenario is None:
            scenario = {key: value for key, value in keys.items() if "." not in key}
            settings = {key: value for key, value in settings.items() if key not in scenario}
            scenario["output"] = "sd,tCl,pCl,lCl"
            scenario["lensing"] = "yes"
        if self._l_max:
            settings["range.l_max"] = max(self._l_max, int(keys.get("l_max_scalars", 0)))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", HeatprintWarning)
            result = self._heatprint.request(command, scenario=scenario, set={**settings, **more})
        for warning in result["warnings"]:
            kind = re.sub(r"[-+]?\d[\d.]*(e[-+]?\d+)?", "", warning)
            if kind not in self._told:
                self._told.append(kind)
                self.log.warning("%s", warning)
        return result

    def get_param(self, name: str) -> Any:
        derived = self.current_state["heatprint_derived"]
        return derived[name] if name in derived else super().get_param(name)

    def get_Cl(self, ell_factor: bool = False, units: Any = "FIRASmuK2") -> dict[str, "np.ndarray[Any, Any]"]:
        """The lensed spectra and that of the lensing potential, from l = 0, in Cobaya's conventions."""
        spectra: Spectra = self.current_state["spectra"]
        return spectra.scaled("lensed", ell_factor, units)

    def get_unlensed_Cl(self, ell_factor: bool = False, units: Any = "FIRASmuK2") -> dict[str, "np.ndarray[Any, Any]"]:
        spectra: Spectra = self.current_state["spectra"]
        return spectra.scaled("unlensed", ell_factor, units)

    def get_distortion(self) -> Result:
        """The result of `run`, with its amplitudes, spectrum and sources. Require it as {"distortion": None}."""
        result: Result = self.current_state["distortion"]
        return result

    def get_experiments_chi2(self, label: str) -> float:
        """For heatprint.cobaya.Likelihood."""
        chi2: float = self.current_state["chi2"][label]
        return chi2

    def close(self, *exception: object) -> None:
        if self._failures:
            self.log.warning("%d points failed in all, and were taken as excluded.", self._failures)
            self._failures = 0
        self._heatprint.close()
