// The two polynomials of samplers/normal-float.ts, which the shaders share. Both compilers read
// this.

// The coefficients of w - 2.5, for w up to 5, by power.
export const BODY_0 = 2.12331311;
export const BODY_1 = 0.348803248;
export const BODY_2 = -5.90576703e-3;
export const BODY_3 = -1.77375958e-3;
export const BODY_4 = 3.07204954e-4;
export const BODY_5 = -5.97873695e-6;
export const BODY_6 = -4.48881759e-6;
export const BODY_7 = 4.64262834e-7;

// The coefficients of sqrt(w) - 3.5, for the rest, by power.
export const TAIL_0 = 4.71708839;
export const TAIL_1 = 1.42462799;
export const TAIL_2 = 4.6566473e-3;
export const TAIL_3 = -2.86564655e-3;
export const TAIL_4 = 1.43942532e-3;
export const TAIL_5 = -1.06724759e-3;
export const TAIL_6 = 7.84027822e-4;
export const TAIL_7 = -2.53742032e-4;
