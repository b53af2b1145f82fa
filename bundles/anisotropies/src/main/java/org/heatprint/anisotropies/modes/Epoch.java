package org.heatprint.anisotropies.modes;

/** What the modes' equations need to know of the background at one time. {@link Timeline#read} fills it in. */
final class Epoch {
    /** The conformal time τ. */
    double time;
    /** a, which is 1 today. */
    double scale;
    /** ℋ = a′/a. */
    double hubble;
    /** κ′ = a n_e σ_T. */
    double opacity;
    /** κ″/κ′. */
    double opacityGrowth;
    /** c_b², of the baryons' own pressure. */
    double soundSquared;

    // The rest follows from those, once for all the modes of a batch, since divisions are slow.
    double overTime;
    double overScale;
    double overHubble;
    /** τ_c = 1/κ′. */
    double freePath;
    /** R = 3ρ̄_b/4ρ̄_γ. */
    double loading;

    double overLoading;
    double over1PlusLoading;
    /** 4πGa² ρ̄ of cold dark matter, baryons, photons and massless neutrinos. */
    double rhoC;

    double rhoB;
    double rhoGamma;
    double rhoNu;
    /** q/ε of each stream of the massive neutrino. */
    final double[] speeds;
    /** ε/q. */
    final double[] slownesses;

    private final Species species;

    Epoch(Species species) {
        this.species = species;
        speeds = new double[species.streamMasses.length];
        slownesses = new double[speeds.length];
    }

    void derive() {
        overTime = 1 / time;
        overScale = 1 / scale;
        overHubble = 1 / hubble;
        freePath = 1 / opacity;
        loading = species.loading(scale);
        overLoading = 1 / loading;
        over1PlusLoading = 1 / (1 + loading);
        rhoC = species.darkMatter * overScale;
        rhoB = species.baryons * overScale;
        rhoGamma = species.photons * (overScale * overScale);
        rhoNu = species.masslessNeutrinos * (overScale * overScale);
        for (int i = 0; i < speeds.length; i++) {
            slownesses[i] = species.slowness(i, scale);
            speeds[i] = 1 / slownesses[i];
        }
    }
}
