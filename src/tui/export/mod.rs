//! Files to take home, made away from the screen: a figure of one view, or a page of many slides.

pub mod figure;
mod html;
mod offscreen;
mod section;

use std::io::{self, Write};

use self::figure::FigureFormat;
use self::offscreen::Offscreen;
use crate::algorithm::Budget;
use crate::notation::{abridged, algebra};
use crate::read::SetOrFamily;
use crate::talk::{Slide, SlideSet, Talk};
use crate::tui::state::action::Control;
use html::PagePart;

/// The slides of one page.
#[derive(Clone)]
pub struct Handout {
    pub title: String,
    pub slides: Vec<Slide>,
}

impl Handout {
    pub fn of_one(slide: Slide) -> Self {
        let title = match slide.set.as_ref().map(SlideSet::expanded).as_deref() {
            Some(SetOrFamily::Family(member)) => {
                format!("The family {}", algebra::name(member.family.text()))
            }
            Some(SetOrFamily::Set(set)) => format!("The coins {}", abridged::set(set)),
            None => slide.title.clone(),
        };
        Self { title, slides: vec![slide] }
    }

    pub fn of_talk(talk: &Talk) -> Self {
        Self { title: talk.name(), slides: talk.slides().to_vec() }
    }

    /// One slide is in memory at a time. The answers to the exercises follow the last.
    pub fn write(&self, out: &mut dyn Write, budget: &Budget) -> io::Result<()> {
        html::write_page(out, &self.title, |part, out| {
            for (number, slide) in (1..).zip(&self.slides) {
                budget.report(number, self.slides.len() as u64)?;
                let html = match part {
                    PagePart::Slides => {
                        section::of(slide, budget).map(|own| html::section(number, slide, &own))
                    }
                    PagePart::Answers => section::answer(slide, budget).map(|own| {
                        own.map_or(String::new(), |own| html::answer(number, slide, &own))
                    }),
                };
                out.write_all(html?.as_bytes())?;
            }
            Ok(())
        })
    }
}

/// The first figure of a slide's view. There is none where there is nothing to draw.
pub fn figure(slide: &Slide, format: FigureFormat, budget: &Budget) -> io::Result<Option<String>> {
    let Some(mut offscreen) = Offscreen::of(slide, budget) else { return Ok(None) };
    if slide.has_run() && !slide.view.tab.is_exercise() {
        offscreen.control(Control::Finish)?;
    }
    let mut names = section::panes_of(&slide.view).into_iter();
    let Some(name) = names.find(|name| name.figure(slide.view.run).is_some()) else {
        return Ok(None);
    };
    offscreen.settled(|scene| figure::file(name, format, scene)).map_err(io::Error::other)
}
