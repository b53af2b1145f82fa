# A spectrometer. In place of the grid it may have a file or bands, as in a scenario.
format: 1
kind: detector
id: "@ID@"
summary: A spectrometer from 30 to 600 GHz
citation: Kogut et al. 2011, arXiv:1105.2044
nu_min: 30 GHz
nu_max: 600 GHz
nu_step: 15 GHz
noise: 2 Jy/sr
