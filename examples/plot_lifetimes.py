"""Plots the distortion from decaying dark matter for three lifetimes, into lifetimes.png."""

import matplotlib.pyplot as plt

import heatprint

for lifetime in ["1 yr", "100 yr", "10 kyr"]:
    result = heatprint.run({"sources": [{"model": "dm-decay", "fraction": 1e-6, "lifetime": lifetime}]})
    spectrum = result["spectrum"]
    plt.semilogx(spectrum["frequency_GHz"], spectrum["delta_I_Jy_sr"], label=lifetime)

noise = spectrum["noise_Jy_sr"]
plt.fill_between(spectrum["frequency_GHz"], -noise, noise, color="0.85", label="PIXIE's noise")
plt.xlabel("ν [GHz]")
plt.ylabel("ΔI [Jy/sr]")
plt.legend()
plt.savefig("lifetimes.png")
