"""CAMB for the benchmark. Each line of input has omega_b and a boost of accuracy, and gets lensed TT and EE."""

import json
import sys

import camb

for line in sys.stdin:
    omega_b, boost = map(float, line.split())
    raised = {"AccuracyBoost": boost, "lAccuracyBoost": boost, "lSampleBoost": boost} if boost > 1 else {}
    parameters = camb.set_params(
        H0=67.36, ombh2=omega_b, omch2=0.12, mnu=0, num_massive_neutrinos=0, nnu=3.044, YHe=0.2454, zrei=7.67,
        As=2.1e-9, ns=0.9649, lmax=4000 if raised else 2500, lens_potential_accuracy=4 if raised else 1, **raised)
    parameters.NonLinear = camb.model.NonLinear_none
    spectra = camb.get_results(parameters).get_lensed_scalar_cls(2500, CMB_unit="muK")
    print(json.dumps({"TT": spectra[2:, 0].tolist(), "EE": spectra[2:, 1].tolist()}), flush=True)
