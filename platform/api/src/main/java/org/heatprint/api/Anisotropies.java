package org.heatprint.api;

/**
 * The angular power spectra of the CMB. Each series holds C_l, not D_l, at the index l, from 0 to {@link Range#lMax()};
 * the monopole and the dipole are 0.
 *
 * @param lensed with the deflection of the linear matter power spectrum
 */
public record Anisotropies(Spectra lensed, Spectra unlensed, Lensing lensing) {
    /** Temperature and polarisation, in K². */
    public record Spectra(Series tt, Series te, Series ee, Series bb) {}

    /**
     * The lensing potential φ.
     *
     * @param pp C_l^φφ, which has no unit
     * @param tp C_l^Tφ, in K
     * @param ep C_l^Eφ, in K
     */
    public record Lensing(Series pp, Series tp, Series ep) {}
}
