# The distortion that the standard model predicts, with every output that concerns it.
cosmology: {m_nu: 0.06 eV, tau_reio: 0.0544}
outputs: [distortion, heating, thermal-history, branching, pca]
