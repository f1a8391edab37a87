//! Asking for a set, a k, an n or a modulus.

use crossterm::event::KeyCode;

use super::dialog::Reply;
use super::field::{Field, Mistake};
use super::form::{Form, Question, Wording};
use crate::algorithm::cost::UNMEASURED;
use crate::algorithm::number::magnitude;
use crate::algorithm::{Natural, Unknown};
use crate::notation::phrases;
use crate::notation::unit::CoinSystem;
use crate::read::{self, Rescale, SetOrFamily};
use crate::tui::state::action::{Action, OperationName};
use crate::tui::state::keys::hint;
use crate::tui::state::{Landing, Scene};

const SET_ADVICE: &str =
    "Change this set or type over it: 5 8 9, or 20..25, or a family n, n+1, n+2";
const MODULUS_ADVICE: &str = "Any amount that can be paid. \
    Empty means the largest coin if it is at most 10, and else the smallest.";

#[derive(Clone, Copy)]
pub enum Prompt {
    Set,
    Operation(OperationName),
    Amount,
    Member,
    Modulus,
}

/// The field holds the call, with the cursor after its number.
pub fn operation(name: OperationName, set: &CoinSystem) -> Form<Prompt> {
    let odd = set.iter().find(|&coin| coin % 2_u8 == 1).unwrap_or(set.smallest());
    let (word, number) = match name {
        OperationName::Quotient => ("quotient", 2_u8.into()),
        OperationName::Duplication => ("duplication", odd.clone()),
        OperationName::Shift => ("shift", Natural::ONE),
    };
    let mut field =
        Field::new(format!("{word}([{}], {number})", SetOrFamily::Set(set.clone()).text()));
    field.press(KeyCode::Left.into());
    Form::new(Prompt::Operation(name), [field])
}

fn open_set(field: &Field, scene: &mut Scene) -> Result<Reply, Mistake> {
    let divides = field.mistake.as_ref().is_some_and(|mistake| mistake.can_rescale);
    let rescale = if divides { Rescale::Always } else { Rescale::MoneyOnly };
    let text = field.text();
    // An operation may take long and cannot be interrupted, so it is left to the worker.
    let set = if ["quotient", "duplication"].iter().any(|name| text.contains(name)) {
        let key = (text.to_owned(), divides);
        let length = text.len();
        let weigh = move |_: &_| length;
        let answer = scene.work.ask_whole(key, weigh, move |_, (text, _), budget| {
            budget.announce(UNMEASURED).map(|()| read::set_or_family(text, rescale))
        });
        let Ok(set) = answer.as_deref() else { return Ok(Reply::Waiting) };
        set.clone()
    } else {
        read::set_or_family(text, rescale)
    };
    scene.open(set?.into(), Landing::Failure);
    Ok(Reply::Close)
}

fn select_amount(text: &str, scene: &mut Scene) -> Result<Reply, Mistake> {
    let unit = scene.coins().unit.as_ref();
    if let (Some(unit), Ok(units)) = (unit, read::worth_in_units(text, unit))
        && !units.is_int()
    {
        let Some(nearest) = scene.work.complete(|| scene.beside(&magnitude(&units))) else {
            return Ok(Reply::Waiting);
        };
        let gap = format!("{} is a gap, since it is no multiple of {unit}.", unit.times(&units));
        return Err(format!("{gap} {}", nearest.unwrap_or_default()).into());
    }
    let note = read::dropped_unit_note(text, unit);
    scene.select(read::amount_as_shown(text, unit)?);
    if let Some(note) = note {
        scene.say(note);
    }
    Ok(Reply::Close)
}

fn choose_modulus(text: &str, scene: &mut Scene) -> Result<Reply, Mistake> {
    if text.trim().is_empty() {
        scene.choose_modulus(None);
        return Ok(Reply::Close);
    }
    let modulus = read::amount_as_shown(text, scene.coins().unit.as_ref())?;
    match scene.work.ask(modulus.clone(), |semigroup, k, budget| semigroup.contains(k, budget)) {
        _ if modulus.is_zero() => return Err(String::from("the modulus must be positive").into()),
        Ok(true) => scene.choose_modulus(Some(modulus)),
        Ok(false) => return Err(phrases::gap(scene.amount(&modulus)).into()),
        Err(Unknown::Pending) => return Ok(Reply::Waiting),
        Err(unknown) => return Err(format!("whether it can be paid is {unknown}").into()),
    }
    Ok(Reply::Close)
}

impl Prompt {
    pub fn form(self, offered: impl Into<String>) -> Form<Self> {
        Form::new(self, [Field::new(offered.into())])
    }
}

impl Question for Prompt {
    fn wording(&self, _: usize, scene: &Scene) -> Wording {
        let set = scene.coins();
        let in_units = match &set.unit {
            Some(unit) => format!(" Here b counts units of {unit}."),
            None => String::new(),
        };
        let title = match self {
            Self::Set => "Edit the set",
            Self::Operation(OperationName::Quotient) => "Take a quotient",
            Self::Operation(OperationName::Duplication) => "Take a duplication",
            Self::Operation(OperationName::Shift) => "Take a shift",
            Self::Amount => "Go to k",
            Self::Member => "Go to n",
            Self::Modulus => "Modulus of the grid",
        };
        let k = scene.amount(scene.k());
        let advice = match self {
            Self::Set => SET_ADVICE.into(),
            Self::Operation(OperationName::Quotient) => {
                "The quotient by d has all x for which d×x can be paid.".into()
            }
            Self::Operation(OperationName::Duplication) => {
                format!("With an odd b, it has all 2x and 2x + b where x can be paid.{in_units}")
            }
            Self::Operation(OperationName::Shift) => {
                format!("The shift by b adds b to each minimal generator.{in_units}")
            }
            Self::Amount if set.unit.is_some() => format!("An amount as it is shown, such as {k}"),
            Self::Amount => "Such as 28, 1_000_000 or 10^18".into(),
            Self::Member => "The number of a member of the family, from 1 on".into(),
            Self::Modulus => MODULUS_ADVICE.into(),
        };
        Wording {
            title,
            advice,
            hints: vec![hint(&[Action::Confirm], "apply")],
            ..Wording::default()
        }
    }

    fn answer(&mut self, fields: &[Field], scene: &mut Scene) -> Result<Reply, Mistake> {
        let text = fields[0].text();
        match self {
            Self::Set | Self::Operation(_) => open_set(&fields[0], scene),
            Self::Amount => select_amount(text, scene),
            Self::Modulus => choose_modulus(text, scene),
            Self::Member => {
                let n = Some(read::index(text)?).filter(|&n| n > 0);
                scene.place.view.cursors.member = Some(n.ok_or(String::from("n starts at 1"))?);
                Ok(Reply::Close)
            }
        }
    }
}
