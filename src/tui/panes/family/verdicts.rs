//! A family's verdicts, folded by their period, under the statement. A single set shows its shifts.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Margin;

use super::board::{Board, Strides};
use super::questions::{Depth, SelectedMember, study};
use super::shifts;
use crate::algorithm::family::Study;
use crate::algorithm::{Direction, Grounds, limits};
use crate::notation::statement::{self, Statement};
use crate::notation::unit::CoinSystem;
use crate::notation::{algebra, printable};
use crate::read::{Family, SetOrFamily};
use crate::tui::panes::pane::{Context, Needs, Pane};
use crate::tui::panes::report::Report;
use crate::tui::state::Scene;
use crate::tui::state::action::{Action, Motion, Reaction};
use crate::tui::state::keys::{HORIZONTAL, VERTICAL, hint};
use crate::tui::widgets::content::{Content, inked};
use crate::tui::widgets::fit;
use crate::tui::widgets::geometry::{Size, rows, span};
use crate::tui::widgets::phrase::{self, Phrase};
use crate::tui::widgets::picture::Ink;
use crate::write;

const STATEMENT_LINES: usize = 3;

#[derive(Default)]
pub struct VerdictsPane {
    board: Board,
}

/// The weightiest first. The board shows the exceptions, so they are not listed.
fn statement(member: &SelectedMember, shifted: Option<&CoinSystem>) -> Vec<Phrase> {
    let study = match member.study.as_deref() {
        Ok(study) => study,
        Err(unknown) => return vec![Phrase::strong(format!("The statement is {unknown}."))],
    };
    let mut sentences: Vec<String> =
        Statement::of(study).conclusion.iter().map(|own| statement::plain(own)).collect();
    // A statement marks its formulas with dollar signs, so money goes in after those are gone.
    if let (Study::Proved(theorem), Some(set)) = (study, shifted)
        && let Some(first) =
            statement::of_large_shifts(theorem, |coin| set.amount(coin).to_string())
    {
        sentences[0] = first;
    }
    let lead = if study.is_proved() { "Proved. " } else { "Observed, not proved. " };
    if let Some(first) = sentences.first_mut() {
        first.insert_str(0, lead);
    }
    inked(sentences, Ink::Strong)
}

fn open(member: &SelectedMember, scene: &mut Scene) {
    let shifted = shifts::in_a_unit(scene);
    // The formulas of the shifts have no unit, so the set is opened without them.
    let opened = match shifted {
        Some(_) => shifts::member(&member.family, member.n, shifted).map(SetOrFamily::Set),
        None => member.family.member_at(member.n).map(SetOrFamily::Family),
    };
    match opened.map_err(|error| shifts::refusal(error, shifted)) {
        Ok(set) => scene.explore(set.into()),
        Err(cause) => scene.complain(format!("This cannot be opened: {cause}.")),
    }
}

fn name(family: &Family) -> String {
    /// The text of a family may take 10 MB. This much fills a name, even with the longest numbers.
    const READ: usize = 30_000;
    let start: String = family.text().chars().take(READ).collect();
    printable(&fit::truncated(&fit::short_numbers(&algebra::name(&start), 15), 400))
}

impl VerdictsPane {
    fn moved(&self, n: u64, motion: Motion) -> u64 {
        let Strides { across, down } = self.board.steps();
        match motion {
            Motion::Across(direction) => direction.moved(n, across),
            Motion::Line(direction) => direction.moved(n, down),
            Motion::Edge(Direction::Backward) => 1,
            Motion::Page(direction) | Motion::Edge(direction) => {
                direction.moved(n, self.board.page()).max(1)
            }
        }
    }
}

impl Pane for VerdictsPane {
    fn needs(&self, scene: &Scene, body: Size) -> Option<Needs> {
        let rows = match SelectedMember::of(scene).ok().flatten().and_then(|member| member.period())
        {
            Some(period) if body.height >= 6 * period as usize + 8 => 3 * period as usize,
            Some(period) => period as usize,
            None => body.height / 4,
        };
        Some(Needs::rows((STATEMENT_LINES + rows + 3).min(body.height * 3 / 5).max(8)))
    }

    fn content(&mut self, context: Context<'_>) -> Content {
        let Context { scene, area, theme, .. } = context;
        let refusal = |cause: &str| Content::titled("Family").saying(context.padded(), cause);
        let member = match SelectedMember::of(scene) {
            Ok(Some(member)) => member,
            Ok(None) => {
                return refusal("The shifts of this set are too long to be written as a family.");
            }
            Err(unknown) => return refusal(&format!("The family of shifts is {unknown}.")),
        };
        let shifted = shifts::in_a_unit(scene);
        let kind = match shifted {
            None if scene.place.subject.member().is_some() => "The family".into(),
            None => "The shifts".into(),
            Some(_) => shifts::preface(shifted) + "the shifts",
        };
        let mut content = Content::titled(format!("{kind} {}", name(&member.family)));
        content.status = member
            .period()
            .map_or(String::new(), |period| format!("a row for each n mod {period}"));
        content.hints = vec![
            hint(HORIZONTAL, "n"),
            hint(VERTICAL, "row"),
            hint(&[Action::Confirm], "explore it"),
            hint(&[Action::GoTo], "go to n"),
        ];

        let statement = statement(&member, shifted);
        let room = Size { width: context.padded().width.into(), height: STATEMENT_LINES };
        let lines = phrase::lines(&statement, room).len();
        let [above, _, below] = rows(area, [Length(span(lines)), Length(1), Fill(1)]);
        content.text(above.inner(Margin::new(1, 0)), statement);
        self.board.fetch(&member, below.into(), &scene.work);
        content.picture(below, self.board.picture(member.n, theme));
        content
    }

    fn act(&mut self, action: Action, scene: &mut Scene) -> Reaction {
        let Ok(Some(member)) = SelectedMember::of(scene) else { return Reaction::Ignored };
        let n = match action {
            Action::Move(motion) => self.moved(member.n, motion),
            Action::ChooseMember(n) => n,
            Action::Confirm => {
                open(&member, scene);
                return Reaction::Done;
            }
            _ => return Reaction::Ignored,
        };
        if (1..=limits::AMOUNT).contains(&n) {
            scene.place.view.cursors.member = Some(n);
        }
        Reaction::Done
    }

    fn reports(&self, scene: &Scene) -> Vec<Report> {
        let Ok(Some(SelectedMember { family, .. })) = SelectedMember::of(scene) else {
            return Vec::new();
        };
        vec![Report::new("the statement, with its proof if it has one", move |job| {
            let study = study(&family, Depth::Thorough, job.budget)?;
            write::family::write(job.page, &family, &study, true, &|set| {
                Grounds::of(set, job.budget)
            })
        })]
    }

    fn height_on_paper(&self, scene: &Scene, _: usize) -> Option<usize> {
        let period = SelectedMember::of(scene).ok()??.period()?;
        Some(STATEMENT_LINES + 1 + period.min(24) as usize)
    }
}
