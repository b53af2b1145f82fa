# Our own motion.
sources: [dipole]
