"""The likelihood."""

from typing import Any, Optional

import cobaya.likelihood

from ._sky import Analysis


class Likelihood(cobaya.likelihood.Likelihood):  # type: ignore[misc]  # Cobaya has no types
    """−χ²/2 of any spectrometers, with their nuisances refitted. It needs the theory `heatprint`."""

    # These three are as in a scenario's analysis block. Without experiments, it is the scenario's detector.
    experiments: Any = None
    foregrounds: Any = None
    fixed: Any = None
    # For mocks: the true value of each sampled parameter that the theory takes, under the same names.
    truth: Optional[dict[str, Any]] = None
    speed = 1000

    def get_requirements(self) -> dict[str, Any]:
        analysis = Analysis(self.experiments, self.foregrounds, self.fixed, self.truth)
        return {"experiments_chi2": {self.get_name(): analysis._asdict()}}

    def logp(self, **values: Any) -> float:
        chi2: float = self.provider.get_experiments_chi2(self.get_name())
        return -chi2 / 2
