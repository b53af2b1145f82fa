package org.heatprint.api;

/** Physical constants in SI: CODATA 2018, and the IAU's 2015 values for astronomical units. */
public final class Constants {
    /** c, in m/s. */
    public static final double SPEED_OF_LIGHT = 299_792_458;
    /** h, in J s. */
    public static final double PLANCK = 6.62607015e-34;
    /** k_B, in J/K. */
    public static final double BOLTZMANN = 1.380649e-23;
    /** G, in m³/kg/s². */
    public static final double GRAVITATION = 6.67430e-11;
    /** α. */
    public static final double FINE_STRUCTURE = 7.2973525693e-3;
    /** σ_T, in m². */
    public static final double THOMSON_CROSS_SECTION = 6.6524587321e-29;
    /** m_e, in kg. */
    public static final double ELECTRON_MASS = 9.1093837015e-31;
    /** m_e c², in J. */
    public static final double ELECTRON_REST_ENERGY = ELECTRON_MASS * SPEED_OF_LIGHT * SPEED_OF_LIGHT;
    /** m_p, in kg. */
    public static final double PROTON_MASS = 1.67262192369e-27;
    /** The hydrogen atom's mass, in kg. */
    public static final double HYDROGEN_MASS = 1.6735328e-27;
    /** The mass of a helium-4 atom over that of a hydrogen atom. */
    public static final double HELIUM_MASS_RATIO = 3.9715;
    /** a_r in ρ_γ = a_r T⁴, in J/m³/K⁴. */
    public static final double RADIATION_CONSTANT = 7.565733250e-16;
    /** In J. */
    public static final double ELECTRON_VOLT = 1.602176634e-19;
    /** In m. */
    public static final double MEGAPARSEC = 3.0856775814913673e22;
    /** In kg. */
    public static final double SOLAR_MASS = 1.98841e30;
    /** The Julian year, in s. */
    public static final double YEAR = 31_557_600;
    /** In W/m²/Hz. */
    public static final double JANSKY = 1e-26;

    private Constants() {}
}
