"""The theory and the likelihood in a real Cobaya."""

import os
import re
import unittest

import cobaya
import numpy as np
from cobaya.log import LoggedError
from cobaya.yaml import yaml_load

import heatprint

THEORY = "heatprint.cobaya.Theory"
MANUAL = os.path.join(os.path.dirname(__file__), "..", "..", "..", "docs", "python.md")


class Spectra(cobaya.likelihood.Likelihood):
    """Asks what Planck's likelihoods ask."""

    def get_requirements(self):
        return {"Cl": {"tt": 2508, "te": 2508, "ee": 2508, "bb": 29, "pp": 2500}}

    def logp(self, **values):
        return 0.0


class CobayaTest(unittest.TestCase):
    def test_an_input_for_classy_gives_classs_spectra(self):
        model = cobaya.get_model({
            "theory": {THEORY: {"extra_args": {"N_ur": 4, "YHe": 0.21, "non linear": "hmcode",
                                               "recombination": "RECFAST"}}},
            "likelihood": {"spectra": Spectra},
            "params": {
                "logA": {"prior": {"min": 2, "max": 4}, "drop": True},
                "A_s": {"value": "lambda logA: 1e-10 * np.exp(logA)"},
                "n_s": 0.9649, "theta_s_100": 1.037793, "omega_b": 0.018, "omega_cdm": 0.16, "z_reio": 11,
                "H0": None, "rs_drag": None, "Omega_m": None, "Omega_Lambda": None, "age": None,
            },
        })
        derived = model.logposterior({"logA": np.log(21)}, as_dict=True)["derived"]
        # CLASS 3.3.4, to the accuracy that Heatprint promises.
        np.testing.assert_allclose([derived["H0"], derived["rs_drag"]], [60, 138.372], rtol=1e-3)
        bands = model.provider.get_Cl(ell_factor=True, units="muK2")
        np.testing.assert_allclose([bands["tt"][1000], bands["ee"][1000]], [1003.1, 39.694], rtol=3e-3)
        plain = model.provider.get_Cl(units="1")
        np.testing.assert_allclose(plain["tt"][200] * 200 * 201 / (2 * np.pi) * 2.7255e6 ** 2, 4576, rtol=3e-3)
        np.testing.assert_allclose(plain["pp"][200] * (200 * 201) ** 2 / (2 * np.pi), 7.9704e-8, rtol=1e-2)
        model.close()

    def test_the_manuals_chain_finds_the_fisher_error(self):
        with open(MANUAL, encoding="utf-8") as page:
            info = yaml_load(re.search(r"(?ms)^```yaml\n(# chain.yaml\n.*?)^```", page.read())[1])
        info["sampler"]["mcmc"].update(seed=1, max_samples=1500, Rminus1_stop=1e-6)
        chain = cobaya.run(info)[1].products(skip_samples=0.2)["sample"]
        sigma = heatprint.forecast(
            {"sources": [{"model": "dm-decay", "fraction": 1e-6, "lifetime": 1e9}],
             "analysis": {"free": ["dm-decay.fraction"]}})["sigma"]["dm-decay.fraction"]
        # Some 500 independent samples: three of their standard errors.
        self.assertAlmostEqual(chain.mean()[0], 1e-6, delta=0.15 * sigma)
        self.assertAlmostEqual(np.sqrt(chain.cov()[0, 0]), sigma, delta=0.1 * sigma)

    def test_a_mock_without_a_truth_is_refused(self):
        with self.assertRaisesRegex(LoggedError, "needs a `truth`"):
            cobaya.get_model({
                "theory": {THEORY: None}, "likelihood": {"heatprint.cobaya.Likelihood": {"experiments": "pixie"}},
                "params": {"n_s": {"prior": {"min": 0.9, "max": 1}}},
            }).loglike({"n_s": 0.95})


if __name__ == "__main__":
    unittest.main()
