//! An exercise as HTML, with the data that `assets/page/exercise.js` plays it from.

use serde_json::{Map, Value, json};

use super::words::{chip, class, element, text};
use crate::algorithm::Natural;
use crate::notation::markup::escaped;
use crate::notation::unit::CoinSystem;
use crate::talk::Slide;
use crate::tui::panes::your_turn::script::{Exercise, Response, Script, Situation};
use crate::tui::panes::your_turn::task::Remarks;
use crate::tui::widgets::coins;

/// On a longer line, only the gaps have dots.
const MOST_DOTS: usize = 48;

fn data(script: &Script) -> Value {
    let remark =
        |remark: &Remarks| json!({ "words": remark.sentences.join(" "), "ink": class(remark.ink) });
    let reply = |reply: &Response| json!({ "left": reply.left, "remark": remark(&reply.remark) });
    let moment = |moment: &Situation| json!({ "left": moment.left, "replies": Value::from_iter(moment.replies.iter().map(reply)) });
    json!({
        "k": script.k,
        "gaps": script.gaps,
        "moments": Map::from_iter(script.moments.iter().map(|(left, own)| (left.to_string(), moment(own)))),
        "endings": Map::from_iter(script.endings.iter().map(|(cost, own)| (cost.to_string(), remark(own)))),
    })
}

fn number_line(script: &Script, set: &CoinSystem) -> String {
    let dot = |amount: usize| match script.gaps.binary_search(&amount) {
        Ok(_) => format!("<i class=\"gap\" style=\"--at:{amount}\"></i>"),
        Err(_) if script.k <= MOST_DOTS => format!("<i style=\"--at:{amount}\"></i>"),
        Err(_) => String::new(),
    };
    let k = text(&set.amount(&Natural::from(script.k)).short());
    let legend = if script.gaps.is_empty() { "" } else { "Each hole is a gap." };
    format!(
        "<div class=\"line\" style=\"--k:{}\"><div class=\"lane\"></div><div class=\"axis\">{}</div>\
<p class=\"ends\"><span>0</span><span>{legend}</span><span>{k}</span></p></div>\n",
        script.k,
        String::from_iter((0..=script.k).map(dot))
    )
}

fn board(script: &Script, set: &CoinSystem) -> String {
    let buttons: String =
        (0..set.len()).map(|index| chip("button", index, &coins::name(set, index))).collect();
    format!(
        "<div class=\"board\" data-script=\"{}\" hidden>\n<p class=\"taken\"></p>\n<p class=\"tray\">{buttons}\
<button class=\"undo\">Take back</button></p>\n<p class=\"said\" aria-live=\"polite\"></p></div>\n",
        escaped(&data(script).to_string())
    )
}

pub fn question(exercise: &Exercise, slide: &Slide) -> String {
    let mut html = element("p", "instruction", &text(&exercise.instruction))
        + &element("p", "challenge", &text(&exercise.challenge));
    if let (Some(script), Some(set)) = (&exercise.script, &slide.set) {
        let set = set.expanded();
        html += &(number_line(script, set.system()) + &board(script, set.system()));
    }
    element("div", "run exercise", &element("div", "step", &element("div", "stage", &html)))
}
