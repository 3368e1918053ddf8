# Generated from the records by `python -m twophase.generator`. Do not edit.
"""The shared symbols of the vocabulary."""

import numpy as np

from ..runtime.arrays import Block, cases
from ..runtime.state import BaseState, shared, shared_by_law


class State(BaseState):
    """A block of points. Each shared symbol is computed on first use."""

    @shared
    def G_l(s) -> Block:
        """liquid mass flux over the whole section, kg/(m2 s)"""
        G_l = s.G * (1.0 - s.x)
        return G_l

    @shared
    def G_g(s) -> Block:
        """gas mass flux over the whole section, kg/(m2 s)"""
        G_g = s.G * s.x
        return G_g

    @shared
    def j_l(s) -> Block:
        """liquid superficial velocity, m/s"""
        j_l = s.G_l / s.rho_l
        return j_l

    @shared
    def j_g(s) -> Block:
        """gas superficial velocity, m/s"""
        j_g = s.G_g / s.rho_g
        return j_g

    @shared
    def j(s) -> Block:
        """total volumetric flux, m/s"""
        j = s.j_l + s.j_g
        return j

    @shared
    def rho_h(s) -> Block:
        """homogeneous density, kg/m3"""
        rho_h = 1.0 / (s.x / s.rho_g + (1.0 - s.x) / s.rho_l)
        return rho_h

    @shared
    def beta(s) -> Block:
        """gas share of the volume flow"""
        beta = s.x / (s.x + (1.0 - s.x) * s.rho_g / s.rho_l)
        return beta

    @shared
    def rho_ratio(s) -> Block:
        """liquid over gas density"""
        rho_ratio = s.rho_l / s.rho_g
        return rho_ratio

    @shared
    def mu_ratio(s) -> Block:
        """liquid over gas viscosity"""
        mu_ratio = s.mu_l / s.mu_g
        return mu_ratio

    @shared
    def p_r(s) -> Block:
        """reduced pressure"""
        p_r = s.p / s.p_crit
        return p_r

    @shared
    def Re_l(s) -> Block:
        """Reynolds number of the liquid alone"""
        Re_l = s.G_l * s.D / s.mu_l
        return Re_l

    @shared
    def Re_g(s) -> Block:
        """Reynolds number of the gas alone"""
        Re_g = s.G_g * s.D / s.mu_g
        return Re_g

    @shared
    def Re_lo(s) -> Block:
        """Reynolds number of the whole flow as liquid"""
        Re_lo = s.G * s.D / s.mu_l
        return Re_lo

    @shared
    def Re_go(s) -> Block:
        """Reynolds number of the whole flow as gas"""
        Re_go = s.G * s.D / s.mu_g
        return Re_go

    @shared
    def Bd(s) -> Block:
        """Bond number"""
        Bd = 9.80665 * (s.rho_l - s.rho_g) * s.D**2 / s.sigma
        return Bd

    @shared
    def Co(s) -> Block:
        """confinement number"""
        Co = 1.0 / np.sqrt(s.Bd)
        return Co

    @shared
    def Bo(s) -> Block:
        """boiling number"""
        Bo = s.q / (s.G * s.h_lg)
        return Bo

    @shared
    def We_lo(s) -> Block:
        """Weber number of the whole flow as liquid"""
        We_lo = s.G**2 * s.D / (s.rho_l * s.sigma)
        return We_lo

    @shared
    def We_go(s) -> Block:
        """Weber number of the whole flow as gas"""
        We_go = s.G**2 * s.D / (s.rho_g * s.sigma)
        return We_go

    @shared
    def We_h(s) -> Block:
        """homogeneous Weber number"""
        We_h = s.G**2 * s.D / (s.rho_h * s.sigma)
        return We_h

    @shared
    def Fr_lo(s) -> Block:
        """Froude number (squared form) of the whole flow as liquid"""
        Fr_lo = s.G**2 / (9.80665 * s.D * s.rho_l**2)
        return Fr_lo

    @shared
    def Fr_h(s) -> Block:
        """homogeneous Froude number (squared form)"""
        Fr_h = s.G**2 / (9.80665 * s.D * s.rho_h**2)
        return Fr_h

    @shared
    def J_g(s) -> Block:
        """dimensionless gas velocity"""
        J_g = s.G_g / np.sqrt(9.80665 * s.D * s.rho_g * (s.rho_l - s.rho_g))
        return J_g

    @shared
    def Ft(s) -> Block:
        """Froude rate"""
        Ft = np.sqrt(s.G**2 * (s.x**2 * s.x) / (9.80665 * (1.0 - s.x) * s.rho_g**2 * s.D))
        return Ft

    @shared
    def Su_go(s) -> Block:
        """Suratman number of the gas"""
        Su_go = s.rho_g * s.sigma * s.D / s.mu_g**2
        return Su_go

    @shared
    def X_tt(s) -> Block:
        """Martinelli parameter with both phases turbulent"""
        X_tt = np.exp2(0.9 * np.log2((1.0 - s.x) / s.x) + 0.1 * s.log2("mu_ratio")) / np.sqrt(s.rho_ratio)
        return X_tt

    @shared
    def Po(s) -> Block:
        """Darcy factor times Reynolds number in laminar flow"""
        Po = cases(
            (s.aspect > 0.0, lambda: 96.0 * (1.0 - 1.3553 * s.aspect + 1.9467 * s.aspect**2 - 1.7012 * (s.aspect**2 * s.aspect) + 0.9564 * (s.aspect**2)**2 - 0.2537 * ((s.aspect**2)**2 * s.aspect))),
            otherwise=lambda: np.float64(64.0),
        )
        return Po

    @shared_by_law
    def f_l(s) -> Block:
        """Darcy factor of the liquid alone"""
        f_l = s.friction_factor(s.Re_l)
        return f_l

    @shared_by_law
    def f_g(s) -> Block:
        """Darcy factor of the gas alone"""
        f_g = s.friction_factor(s.Re_g)
        return f_g

    @shared_by_law
    def f_lo(s) -> Block:
        """Darcy factor of the whole flow as liquid"""
        f_lo = s.friction_factor(s.Re_lo)
        return f_lo

    @shared_by_law
    def f_go(s) -> Block:
        """Darcy factor of the whole flow as gas"""
        f_go = s.friction_factor(s.Re_go)
        return f_go

    @shared_by_law
    def dpdz_l(s) -> Block:
        """gradient of the liquid alone, Pa/m"""
        dpdz_l = s.f_l * s.G_l**2 / (2.0 * s.D * s.rho_l)
        return dpdz_l

    @shared_by_law
    def dpdz_g(s) -> Block:
        """gradient of the gas alone, Pa/m"""
        dpdz_g = s.f_g * s.G_g**2 / (2.0 * s.D * s.rho_g)
        return dpdz_g

    @shared_by_law
    def dpdz_lo(s) -> Block:
        """gradient of the whole flow as liquid, Pa/m"""
        dpdz_lo = s.f_lo * s.G**2 / (2.0 * s.D * s.rho_l)
        return dpdz_lo

    @shared_by_law
    def dpdz_go(s) -> Block:
        """gradient of the whole flow as gas, Pa/m"""
        dpdz_go = s.f_go * s.G**2 / (2.0 * s.D * s.rho_g)
        return dpdz_go

    @shared_by_law
    def X(s) -> Block:
        """Martinelli parameter"""
        X = np.sqrt(s.dpdz_l / s.dpdz_g)
        return X

    @shared_by_law
    def Y(s) -> Block:
        """Chisholm's property parameter"""
        Y = np.sqrt(s.dpdz_go / s.dpdz_lo)
        return Y
