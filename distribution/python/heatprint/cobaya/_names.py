"""The names that input files written for classy use."""

from collections.abc import Mapping
from typing import Any, Optional

# CAMB's and Planck's names, which likelihoods use, for CLASS's.
RENAMES = {
    "omegabh2": "omega_b", "omegach2": "omega_cdm", "omegab": "Omega_b", "omegac": "Omega_cdm", "omegam": "Omega_m",
    "omegal": "Omega_Lambda", "omegak": "Omega_k", "As": "A_s", "ns": "n_s", "nrun": "alpha_s", "tau": "tau_reio",
    "zrei": "z_reio", "yhe": "YHe", "yheused": "YHe", "rdrag": "rs_drag",
}

# Each derived parameter as a field of a result, times a factor, times a power of h.
_DERIVED = {
    "h": ("derived.h", 1, 0),
    "H0": ("derived.h", 100, 0),
    "theta_s_100": ("derived.theta_s_100", 1, 0),
    "100*theta_s": ("derived.theta_s_100", 1, 0),
    "theta_star_100": ("derived.theta_star_100", 1, 0),
    "100*theta_star": ("derived.theta_star_100", 1, 0),
    "z_rec": ("derived.z_rec", 1, 0),
    "rs_rec": ("derived.r_s_Mpc", 1, 0),
    "z_star": ("derived.z_star", 1, 0),
    "rs_star": ("derived.r_star_Mpc", 1, 0),
    "z_d": ("derived.z_drag", 1, 0),
    "rs_d": ("derived.r_drag_Mpc", 1, 0),
    "rs_drag": ("derived.r_drag_Mpc", 1, 0),
    "tau_reio": ("derived.tau_reio", 1, 0),
    "z_reio": ("derived.z_reio", 1, 0),
    "age": ("derived.age_Gyr", 1, 0),
    "Omega_m": ("derived.Omega_m", 1, 0),
    "Omega_Lambda": ("derived.Omega_Lambda", 1, 0),
    "omega_b": ("scenario.cosmology.omega_b", 1, 0),
    "omega_cdm": ("scenario.cosmology.omega_cdm", 1, 0),
    "Omega_b": ("scenario.cosmology.omega_b", 1, -2),
    "Omega_cdm": ("scenario.cosmology.omega_cdm", 1, -2),
    "T_cmb": ("scenario.cosmology.T_cmb", 1, 0),
    "YHe": ("scenario.cosmology.Y_He", 1, 0),
    "Neff": ("scenario.cosmology.N_eff", 1, 0),
    "m_ncdm_tot": ("scenario.cosmology.m_nu", 1, 0),
    "g_sd": ("amplitudes.g", 1, 0),
    "y_sd": ("amplitudes.y", 1, 0),
    "mu_sd": ("amplitudes.mu", 1, 0),
}

DERIVED = tuple(_DERIVED)

# classy derives these too, and stock input files list some. Heatprint has no matter power spectrum.
LACKING = ("sigma8", "sigma8_cb")


def output_for(name: str) -> Optional[str]:
    """The output that a derived parameter is read from, if it needs one."""
    field, _, power_of_h = _DERIVED[name]
    if field.startswith("amplitudes."):
        return "distortion"
    return "derived" if field.startswith("derived.") or power_of_h else None


def derive(name: str, result: Mapping[str, Any]) -> float:
    field, factor, power_of_h = _DERIVED[name]
    value: Any = result
    for key in field.split("."):
        value = value[key]
    return float(value * factor * (result["derived"]["h"] ** power_of_h if power_of_h else 1))
