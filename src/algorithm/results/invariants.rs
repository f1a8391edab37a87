//! The invariants of one set, together.

use std::cell::LazyCell;

use crate::algorithm::{
    Answer, Budget, Coins, Integer, Natural, NumericalSemigroup, Rational, Unknown, invariants,
    listed,
};

/// What `apery invariants` writes. Each part that is not known says why.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Invariants {
    /// See [`invariants::pseudo_frobenius`].
    pub pseudo_frobenius: Answer<Vec<Integer>>,
    /// See [`invariants::betti_elements`].
    pub betti_elements: Answer<Vec<Natural>>,
    /// See [`invariants::catenary_degree`].
    pub catenary_degree: Answer<Natural>,
    /// See [`invariants::tame_degree`].
    pub tame_degree: Answer<Natural>,
    /// See [`invariants::elasticity`].
    pub elasticity: Answer<Rational>,
    /// F + 1, from which on every amount can be paid.
    pub conductor: Answer<Natural>,
    /// The number of minimal generators.
    pub embedding_dimension: Answer<usize>,
    /// The type, which is the number of pseudo-Frobenius numbers.
    pub semigroup_type: Answer<usize>,
    /// Whether exactly one of k and F − k can be paid, for every k.
    pub symmetric: Answer<bool>,
}

/// The invariants, and what they are of.
pub struct SetInvariants {
    pub coins: Coins,
    pub minimal_generators: Answer<Coins>,
    pub invariants: Invariants,
}

impl SetInvariants {
    pub fn of(set: &NumericalSemigroup, budget: &Budget) -> Self {
        let minimal_generators = set.minimal_generators(budget);
        Self { coins: set.coins().clone(), minimal_generators, invariants: set.invariants(budget) }
    }
}

pub struct InvariantEntry {
    pub name: &'static str,
    /// Its name in JSON, in CSV and in `--with`.
    pub key: &'static str,
    pub meaning: &'static str,
}

const fn entry(name: &'static str, key: &'static str, meaning: &'static str) -> InvariantEntry {
    InvariantEntry { name, key, meaning }
}

listed! {
    /// One of the fields of [`Invariants`], which can be asked for by itself.
    pub enum Invariant: InvariantEntry {
        PseudoFrobenius => entry("pseudo-Frobenius", "pseudo_frobenius", "gaps that any coin makes payable"),
        BettiElements => entry("Betti elements", "betti_elements", "their payments fall into groups"),
        CatenaryDegree => entry("catenary degree", "catenary_degree", "swaps this large link all payments"),
        TameDegree => entry("tame degree", "tame_degree", "the largest swap that brings a coin in"),
        Elasticity => entry("elasticity", "elasticity", "the largest ratio of two costs"),
        Conductor => entry("conductor", "conductor", "every amount from here on can be paid"),
        EmbeddingDimension => entry("embedding dimension", "embedding_dimension", "the number of minimal generators"),
        Type => entry("type", "type", "the number of pseudo-Frobenius numbers"),
        Symmetric => entry("symmetric", "symmetric", "whether just one of k and F − k is a gap"),
    }
}

impl Invariants {
    /// Those that are not `wanted` are left out.
    pub(crate) fn among(wanted: &[Invariant], set: &NumericalSemigroup, budget: &Budget) -> Self {
        use Invariant::*;
        macro_rules! if_wanted {
            ($invariant:expr, $answer:expr) => {
                match wanted.contains(&$invariant) {
                    true => budget.during($invariant.entry().name, || $answer),
                    false => Err(Unknown::LeftOut),
                }
            };
        }
        let pseudo_frobenius = LazyCell::new(|| invariants::pseudo_frobenius(set, budget));
        let generators = || set.minimal_generators(budget);
        let extent = || set.extent(budget);
        Self {
            pseudo_frobenius: if_wanted!(PseudoFrobenius, pseudo_frobenius.clone()),
            betti_elements: if_wanted!(BettiElements, invariants::betti_elements(set, budget)),
            catenary_degree: if_wanted!(CatenaryDegree, invariants::catenary_degree(set, budget)),
            tame_degree: if_wanted!(TameDegree, invariants::tame_degree(set, budget)),
            elasticity: if_wanted!(Elasticity, invariants::elasticity(set, budget)),
            conductor: if_wanted!(Conductor, Ok(extent()?.conductor)),
            embedding_dimension: if_wanted!(EmbeddingDimension, Ok(generators()?.len())),
            semigroup_type: if_wanted!(Type, Ok(pseudo_frobenius.clone()?.len())),
            symmetric: if_wanted!(Symmetric, extent().map(|own| own.genus * 2_u8 == own.conductor)),
        }
    }

    /// Why each of those that were wanted is not known.
    pub(crate) fn unknowns(&self) -> impl Iterator<Item = &Unknown> {
        let all = [
            self.pseudo_frobenius.as_ref().err(),
            self.betti_elements.as_ref().err(),
            self.catenary_degree.as_ref().err(),
            self.tame_degree.as_ref().err(),
            self.elasticity.as_ref().err(),
            self.conductor.as_ref().err(),
            self.embedding_dimension.as_ref().err(),
            self.semigroup_type.as_ref().err(),
            self.symmetric.as_ref().err(),
        ];
        all.into_iter().flatten().filter(|unknown| **unknown != Unknown::LeftOut)
    }
}
