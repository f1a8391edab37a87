//! The invariants of one set.

use std::io;

use super::cell::{Cell, amount, amounts, known, why_unknown};
use super::field::Fields;
use super::page::Page;
use crate::algorithm::{Invariant, InvariantEntry, Invariants, SetInvariants};

pub(super) fn field_of(invariant: Invariant) -> Fields<Invariants> {
    let mut fields = Fields::<Invariants>::new();
    let column = fields.add(move |all| match invariant {
        Invariant::PseudoFrobenius => known(&all.pseudo_frobenius, |all| amounts(all)),
        Invariant::BettiElements => known(&all.betti_elements, |all| amounts(all)),
        Invariant::CatenaryDegree => known(&all.catenary_degree, |degree| degree.clone().into()),
        Invariant::TameDegree => known(&all.tame_degree, |degree| degree.clone().into()),
        Invariant::Elasticity => known(&all.elasticity, Cell::Ratio),
        Invariant::Conductor => known(&all.conductor, |first| amount(first.clone())),
        Invariant::EmbeddingDimension => known(&all.embedding_dimension, |&count| count.into()),
        Invariant::Type => known(&all.semigroup_type, |&count| count.into()),
        Invariant::Symmetric => known(&all.symmetric, |&is_so| is_so.into()),
    });
    let InvariantEntry { name, key, .. } = invariant.entry();
    column.key(key).text(name).fact(name);
    fields
}

pub fn write(mut page: Page<'_>, set: SetInvariants) -> io::Result<()> {
    let mut fields = Fields::<SetInvariants>::new();
    fields.add(|set| Cell::Set(&set.coins)).key("generators").fact("generators");
    let minimal = fields.add(|set| known(&set.minimal_generators, Cell::Set));
    minimal.key("minimal_generators").fact("minimal generators");
    // Those from the conductor on came later, so their columns do too.
    let (first, later) = Invariant::ALL.split_at(Invariant::Conductor as usize);
    for &invariant in first {
        fields.include(field_of(invariant), |set| Some(&set.invariants));
    }
    fields.add(|set| why_unknown(set.invariants.unknowns().next())).key("not_computed");
    for &invariant in later {
        let mut field = field_of(invariant);
        field.columns[0].is_after_labels = true;
        fields.include(field, |set| Some(&set.invariants));
    }
    page.set = None;
    page.preface()?;
    page.record(fields, set)
}
