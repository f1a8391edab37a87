//! What a page shows of one slide. It is the content of the screen's own panes.

use super::figure;
use super::offscreen::Offscreen;
use crate::algorithm::trace::Position;
use crate::algorithm::{Answer, Budget, Direction};
use crate::talk::Slide;
use crate::talk::pane_name::PaneName;
use crate::talk::tab::Tab;
use crate::talk::view::View;
use crate::tui::panes::your_turn::script::Exercise;
use crate::tui::state::action::Control;
use crate::tui::state::{Mode, Scene};
use crate::tui::widgets::content::{Content, Part};
use crate::tui::widgets::phrase::Phrase;
use crate::tui::widgets::picture::Ink;
use crate::tui::widgets::verdict;

/// A pane is laid out twice, since one for a desk would be too small to read on a phone.
const WIDE: usize = 86;

const NARROW: usize = 42;

/// A longer run takes a clicker's steps.
const MOST_STEPS: usize = 30;

#[derive(Default)]
pub struct Section {
    pub body: Body,
    pub verdict: Option<Phrase>,
}

#[derive(Default)]
pub enum Body {
    #[default]
    TextAlone,
    /// All are shown together.
    Panes(Vec<Layouts>),
    /// One step is shown at a time. If the run `explains`, a handout lists what each one says.
    Run {
        steps: Vec<Layouts>,
        explains: bool,
    },
    Exercise(Exercise),
}

/// What one pane shows, for a desk and for a phone.
pub struct Layouts {
    pub wide: Content,
    pub narrow: Content,
}

/// The panes that a slide is about.
pub fn panes_of(view: &View) -> Vec<PaneName> {
    match (view.zoom, view.tab) {
        (Some(name), _) => vec![name],
        (None, Tab::Explore) if view.only_counterexamples => vec![PaneName::Table],
        (None, Tab::Explore) => vec![PaneName::Stepper],
        (None, tab) => tab.panes(),
    }
}

fn content(name: PaneName, scene: &Scene, width: usize) -> Content {
    let mut content = figure::content(name, scene, width);
    for part in &mut content.parts {
        if let Part::Table(table) = &mut part.item {
            table.fit_to(width - 2);
        }
    }
    content
}

fn layouts(name: PaneName, offscreen: &mut Offscreen<'_>) -> Answer<Layouts> {
    offscreen.settled(|scene| Layouts {
        wide: content(name, scene, WIDE),
        narrow: content(name, scene, NARROW),
    })
}

/// Where the run stands after each `control`, from its start until it moves no more.
fn positions(
    control: Control,
    most: usize,
    offscreen: &mut Offscreen<'_>,
) -> Answer<Vec<Option<Position>>> {
    offscreen.scene.stop_run();
    offscreen.control(Control::Step(Direction::Backward))?;
    let mut all = vec![offscreen.scene.place.step.clone()];
    while all.len() <= most {
        offscreen.control(control)?;
        if all.last() == Some(&offscreen.scene.place.step) {
            break;
        }
        all.push(offscreen.scene.place.step.clone());
    }
    Ok(all)
}

fn steps(offscreen: &mut Offscreen<'_>) -> Answer<Vec<Layouts>> {
    let mut all = positions(Control::Step(Direction::Forward), MOST_STEPS + 1, offscreen)?;
    if all.len() > MOST_STEPS + 1 || offscreen.scene.is_searching() {
        all = positions(Control::Clicker(Direction::Forward), usize::MAX, offscreen)?;
    }
    let last = all.len() - 1;
    let at = |(place, position)| {
        offscreen.scene.place.step = position;
        offscreen.scene.mode = if place < last { Mode::HeldBack } else { Mode::Open };
        layouts(PaneName::Stepper, offscreen)
    };
    all.into_iter().enumerate().map(at).collect()
}

fn verdict(slide: &Slide, scene: &Scene) -> Option<Phrase> {
    let line =
        verdict::line(&scene.facts.first_failure, scene.facts.first_costs(), scene.coins(), 200);
    slide.view.goes_with_verdict(slide.has_text()).then(|| line.and(".", Ink::Plain))
}

pub fn of(slide: &Slide, budget: &Budget) -> Answer<Section> {
    let Some(offscreen) = &mut Offscreen::of(slide, budget) else { return Ok(Section::default()) };
    let body = if slide.view.tab.is_exercise() {
        Body::Exercise(offscreen.settled(Exercise::of)?)
    } else if slide.has_run() {
        Body::Run { steps: steps(offscreen)?, explains: slide.view.run.paper().is_none() }
    } else {
        let panes = panes_of(&slide.view).into_iter().map(|name| layouts(name, offscreen));
        Body::Panes(panes.collect::<Answer<_>>()?)
    };
    Ok(Section { body, verdict: verdict(slide, &offscreen.scene) })
}

/// For an exercise, the end of Algorithm 2. It has greedy's payment and a minimal one, so it answers either task.
pub fn answer(slide: &Slide, budget: &Budget) -> Answer<Option<Layouts>> {
    let offscreen = slide.view.tab.is_exercise().then(|| Offscreen::of(slide, budget)).flatten();
    offscreen.map(|mut offscreen| layouts(PaneName::Stepper, &mut offscreen)).transpose()
}
