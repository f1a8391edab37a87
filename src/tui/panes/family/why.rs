//! The exchanges behind the verdict on the selected member: those of its whole class, where proved.

use std::sync::Arc;

use ratatui::style::Style;
use ratatui::text::{Line, Span};

use crate::algorithm::family::{Class, Polynomial, PolynomialRule, Reason, Study};
use crate::algorithm::{Answer, Budget, Coins, Natural, NumericalSemigroup, Payment, Unknown};
use crate::notation::algebra::{multiplier, polynomial};
use crate::notation::phrases;
use crate::tui::action::Action;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::frame::Frame;
use crate::tui::draw::{coins, fit, verdict};
use crate::tui::keys::{HORIZONTAL, hint};
use crate::tui::panes::pane::{Context, Pane};
use crate::tui::picture::payments;
use crate::tui::scene::{Scene, SelectedMember};
use crate::tui::theme::Theme;
use crate::tui::work::Memo;

/// The steps spent on the rules of a member that no class speaks for.
const RULES_WORK: u64 = 20_000_000;
const MOST_RULES: usize = 60;

#[derive(Default)]
pub struct Why {
    explanation: Option<Arc<Answer<Explanation>>>,
    memo: Memo<Question, Answer<Explanation>>,
}

#[derive(PartialEq, Eq, Hash)]
struct Question {
    opening: u64,
    n: u64,
    is_studied: bool,
}

struct Explanation {
    title: String,
    /// Or why there is no set.
    coins: Result<Coins, String>,
    first_failure: Answer<Option<Natural>>,
    /// Those that lengthen come first.
    rules: Vec<PolynomialRule>,
    count: usize,
    m: u64,
    conclusion: String,
}

impl Explanation {
    fn of(SelectedMember { family, study, n }: &SelectedMember, budget: &Budget) -> Answer<Self> {
        let class = if let Ok(Study::Proved(theorem)) = &**study {
            Some(theorem.class_of(*n))
        } else {
            None
        };
        budget.announce(if class.is_some() { 2000 } else { u64::MAX })?;
        let class = class.filter(|class| class.progression.at(class.start) <= *n);
        let coins =
            family.at(*n).map(|system| system.coins).map_err(|error| error.unplaced().to_string());
        let semigroup = coins.clone().map(NumericalSemigroup::new).ok();
        let (mut rules, conclusion) = match (class, &semigroup) {
            (Some(class), _) => of_class(class),
            (None, Some(semigroup)) => of_member(semigroup, budget),
            (None, None) => Default::default(),
        };
        let count = rules.len();
        rules.sort_by_cached_key(|rule| !rule.lengthens());
        rules.truncate(MOST_RULES);
        Ok(Self {
            title: class.map_or(format!("Why, for n = {n} alone"), |class| {
                format!("Why, for n = {}", polynomial(&class.progression.n(), 'm'))
            }),
            first_failure: semigroup
                .map_or(Err(Unknown::Pending), |semigroup| semigroup.first_failure(budget)),
            m: class.map_or(0, |class| n / class.progression.period),
            coins,
            rules,
            count,
            conclusion,
        })
    }

    /// Each exchange in the selected member, with its coins to scale.
    fn draw_exchange(&self, rule: &PolynomialRule, set: &Coins, canvas: &mut Canvas<'_>) {
        let width = canvas.width().saturating_sub(18);
        let height = canvas.height() / 2;
        for (side, counts) in [&rule.give, &rule.get].into_iter().enumerate() {
            let payment = Payment::from_counts(
                counts.iter().map(|count| count.at(self.m).trunc().into_parts().1),
            );
            payments::draw(&payment, set, &mut canvas.part(0, side * height, width, height));
            let style =
                if side == 0 { canvas.theme.faint } else { canvas.theme.by_loss(rule.lengthens()) };
            canvas.put(
                width + 1,
                side * height + height / 2,
                &phrases::coins(fit::number(&payment.cost(), 9)),
                style,
            );
        }
    }

    fn draw_rules(&self, set: &Coins, canvas: &mut Canvas<'_>) -> usize {
        let theme = canvas.theme;
        let width = canvas.width();
        let cells =
            |widest| self.rules.iter().map(|rule| row(rule, widest, theme)).collect::<Vec<_>>();
        let widths = |rows: &[[Line<'_>; 3]]| {
            [0, 1, 2]
                .map(|column| rows.iter().map(|row| row[column].width() + 2).max().unwrap_or(0))
        };
        let fitting = fit::SQUEEZES
            .into_iter()
            .map(cells)
            .find(|rows| widths(rows).iter().sum::<usize>() <= width + 2);
        let rows = fitting.unwrap_or_else(|| cells(15));
        let [give, get, costs] = widths(&rows);
        let is_stacked = give + get + costs > width + 2;
        let lines: Vec<Vec<Line<'static>>> = rows
            .iter()
            .map(|row| {
                fit::flow(
                    row.to_vec(),
                    if is_stacked { width.saturating_sub(2) } else { usize::MAX / 2 },
                )
            })
            .collect();
        let used: usize = lines.iter().map(Vec::len).sum();
        let spare = [7, 5, 3, 1]
            .into_iter()
            .find(|spare| used + spare * rows.len() <= canvas.height() + 1)
            .unwrap_or(0);
        let mut y = 0;
        let mut shown = 0;
        for ((row, lines), rule) in rows.iter().zip(lines).zip(&self.rules) {
            if y + lines.len() > canvas.height() {
                break;
            } else if is_stacked {
                lines
                    .iter()
                    .enumerate()
                    .for_each(|(below, line)| _ = canvas.line(2 * below.min(1), y + below, line));
            } else {
                [0, give, give + get]
                    .into_iter()
                    .zip(row)
                    .for_each(|(x, cell)| _ = canvas.line(x, y, cell));
            }
            if spare > 1 {
                self.draw_exchange(
                    rule,
                    set,
                    &mut canvas.part(0, y + lines.len(), width, spare - 1),
                );
            }
            y = y + lines.len() + spare;
            shown += 1;
        }
        shown
    }
}

fn of_class(class: &Class) -> (Vec<PolynomialRule>, String) {
    let all =
        format!("for every m ≥ {}", class.start.max(u64::from(class.progression.residue == 0)));
    match &class.reason {
        Reason::Fraction(_) => (Vec::new(), format!("A generator is not whole, {all}.")),
        Reason::NotPositive => (Vec::new(), format!("A generator is not positive, {all}.")),
        Reason::CommonDivisor(divisor) => (
            Vec::new(),
            format!("All generators are multiples of {}, {all}.", polynomial(divisor, 'm')),
        ),
        Reason::Rules { rules, witness: None, .. } => (
            rules.clone(),
            format!("These are all the exchanges, {all}, and none takes more coins."),
        ),
        Reason::Rules { rules, .. } => {
            (rules.clone(), format!("An exchange takes more coins, {all}, so greedy fails."))
        }
    }
}

fn of_member(semigroup: &NumericalSemigroup, budget: &Budget) -> (Vec<PolynomialRule>, String) {
    let constants = |payment: &Payment| {
        payment.counts(semigroup.coins().len()).cloned().map(Polynomial::constant).collect()
    };
    match budget.limited(RULES_WORK, || semigroup.rules(budget)) {
        Ok(rules) if rules.len() * semigroup.coins().len() <= 100_000 => {
            let rules = rules.iter().map(|rule| PolynomialRule {
                give: constants(&rule.give),
                get: constants(&rule.get),
            });
            (
                rules.collect(),
                "This member is decided by itself, and says nothing of the others.".into(),
            )
        }
        _ => (Vec::new(), "Its exchanges are too many to show here.".into()),
    }
}

/// What is given, what is got, and how the number of coins changes.
fn row(rule: &PolynomialRule, widest: usize, theme: &Theme) -> [Line<'static>; 3] {
    let written = |text: String| theme.spell(&fit::short_numbers(&text, widest));
    let side = |lead: &str, counts: &[Polynomial]| {
        let mut line = Line::default();
        for (index, count) in counts.iter().enumerate().filter(|(_, count)| !count.is_zero()) {
            let count = Some(multiplier(count))
                .filter(|text| !text.is_empty())
                .map_or(String::new(), |text| written(text) + " ");
            line.push_span(format!("{}{count}", if line.spans.is_empty() { lead } else { " + " }));
            line.push_span(Span::styled(format!(" {} ", coins::symbol(index)), theme.coin(index)));
        }
        line
    };
    let [given, got] = rule.costs();
    let change = match rule.lengthens() {
        true => format!("{} more", polynomial(&(&got - &given), 'm')),
        false if given == got => "as many".into(),
        false => format!("saves {}", polynomial(&(&given - &got), 'm')),
    };
    [
        side("", &rule.give),
        side(&theme.spell("→ "), &rule.get),
        Span::styled(written(change), theme.by_loss(rule.lengthens())).into(),
    ]
}

impl Pane for Why {
    fn fetch(&mut self, Context { scene, work, .. }: Context<'_>) {
        self.explanation = scene.selected_member.clone().map(|selected_member| {
            work.ask(
                &self.memo,
                Question {
                    opening: scene.openings,
                    n: selected_member.n,
                    is_studied: selected_member.study.is_ok(),
                },
                move |_, _, budget| Explanation::of(&selected_member, budget),
            )
        });
    }

    fn draw(&self, scene: &Scene, canvas: &mut Canvas<'_>) -> Frame {
        let theme = canvas.theme;
        let canvas = &mut canvas.inset(1, 0);
        let hints = vec![hint(HORIZONTAL, "n"), hint(&[Action::Confirm], "explore it")];
        let (Some(Ok(explanation)), Some(SelectedMember { n, .. })) =
            (self.explanation.as_deref(), &scene.selected_member)
        else {
            return Frame::titled("Why").with_hints(hints);
        };
        let width = canvas.width();
        let height = canvas.height();
        let mut frame = Frame::titled(explanation.title.clone()).with_hints(hints);
        let x = canvas.put(0, 0, &format!("n = {n}: "), theme.faint);
        canvas.put(
            0,
            height.saturating_sub(1),
            &fit::shortened(&theme.spell(&explanation.conclusion), width),
            theme.strong,
        );
        let set = match &explanation.coins {
            Ok(set) => set,
            Err(cause) => {
                canvas.part(x, 0, width, 3).paragraph(
                    0,
                    &format!("No valid set: {cause}."),
                    Style::new(),
                );
                return frame;
            }
        };
        let verdict = verdict::line(&explanation.first_failure, None, width / 3, theme);
        let x = canvas.put(
            x,
            0,
            &fit::shortened(&phrases::set(set), width.saturating_sub(x + verdict.width() + 2)),
            Style::new(),
        );
        canvas.line(x + 2, 0, &verdict);
        let margin = usize::from(height >= 3 + 2 * explanation.rules.len() || height > 16);
        let shown = explanation.draw_rules(
            set,
            &mut canvas.part(0, 1 + margin, width, height.saturating_sub(2 + 2 * margin)),
        );
        if shown < explanation.count {
            frame.status = format!("{shown} of {} exchanges", explanation.count);
        }
        frame
    }
}
