format: 1
id: theissing_1980
family: friction
title: Theissing (1980)
source: theissing_1980
status: single_source
transcribed_from: [fluids_1_3_1]
friction_law: {use: three_piece, chosen_by: project}
formula:
  n_1: ln(dpdz_l / dpdz_lo) / ln(1 - x)
  n_2: ln(dpdz_g / dpdz_go) / ln(x)
  r: (dpdz_g / dpdz_l)**0.1
  n: (n_1 + n_2 * r) / (1 + r)
  epsilon: 3 - 2 * (2 * sqrt(rho_ratio) / (1 + rho_ratio))**(0.7 / n)
  phi_lo2: ((1 - x)**(1 / epsilon) + Y**(2 / (n * epsilon)) * x**(1 / epsilon))**(n * epsilon)
  dpdz: phi_lo2 * dpdz_lo
applies_to:
  fluids: unreported
  flow: unreported
  orientation: unreported
  geometry: unreported
  source: none of the sources that were read gives them
  ranges:
    D: unreported
    G: unreported
checks:
  - inputs: {G: 300, x: 0.3, D: 0.008, rho_l: 1187, rho_g: 37.5, mu_l: 0.000183, mu_g: 1.19e-5}
    expected: 1213.86917835
    rel_tol: 1e-9
    friction_law: colebrook
    origin: program
    source: fluids 1.3.1, method Theissing
  - inputs: {G: 100, x: 0.05, D: 0.002, rho_l: 998, rho_g: 1.2, mu_l: 0.001, mu_g: 1.8e-5}
    expected: 9712.09158735
    rel_tol: 1e-9
    friction_law: colebrook
    origin: program
    source: fluids 1.3.1, method Theissing
notes:
  - >-
    n is the power of flow rate in the friction law, so the method adapts to laminar flow and rough walls. It treats
    both phases alike, and is also offered for two liquids.
  - Where a friction law jumps at the laminar transition, n_1 or n_2 takes the jump for a steep slope.
