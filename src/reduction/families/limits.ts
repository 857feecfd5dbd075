// How far the search for a family's formulas goes.

/** Of the polynomial's coefficients, in the parameter. */
export const MOST_FAMILY_DEGREE = 12;
/** Of those coefficients. Samples are taken at a parameter well above them. */
export const MOST_FAMILY_DIGITS = 12;
/** A longer cycle counts as unbounded. Each class that is unbounded costs a walk of this length. */
export const MOST_FAMILY_PERIOD = 100;
/** The parameter is split into residue classes modulo at most this. */
export const MOST_FAMILY_MODULUS = 60;
/** Cycles that are walked below the point from which the signs decide. */
export const MOST_SMALL_WALKS = 5000;
/** An atlas tries smaller moduli, since most of its families are unbounded. */
export const ATLAS_MODULUS = 24;
export const MOST_ATLAS_FAMILIES = 2500;
