//! The chart, close up and zoomed out.

use super::Session;
use super::figures::saved;

/// The columns of the screen that hold some of greedy's excess.
fn failing_columns(session: &Session) -> Vec<usize> {
    let screen = session.screen();
    let rows = screen.lines().filter(|line| line.contains(['┤', '│']));
    let cells = rows.flat_map(|row| row.chars().enumerate());
    let mut columns: Vec<usize> = cells.filter(|&(_, sign)| sign == '█').map(|(x, _)| x).collect();
    columns.sort_unstable();
    columns.dedup();
    columns
}

#[test]
fn a_lone_failure_shows_at_every_zoom() {
    let mut session = Session::new("123 456 788");
    assert_eq!(failing_columns(session.press("c")).len(), 1);
    for span in [2, 5, 10, 20, 50, 100, 200, 500, 1000] {
        let screen = session.press("-").shows(&format!("spans {span} amounts")).screen();
        let selected = screen.lines().find_map(|line| line.chars().position(|sign| sign == '▲'));
        let failing = failing_columns(&session);
        assert_eq!(failing.first().copied(), selected, "{screen}");
        assert!(span < 20 || failing.len() > 2, "{screen}");
    }
}

#[test]
fn the_zoom_has_two_ends_and_belongs_to_its_set() {
    let mut session = Session::new("3 7 10");
    session.press("c +").shows("one amount already");
    session.press("- - - -").shows("spans 10 amounts").shows("no further");
    session.press("→").is_at(35).press("+").shows("spans 5 amounts");
    session.edit("5 8 9").shows("Coins used").lacks("spans");
}

#[test]
fn large_costs_give_way_to_the_excess() {
    let mut session = Session::new("3 7 10");
    session.press("c g 1000008 enter").shows("Coins wasted").shows("3┤").shows("0└");
    assert!(failing_columns(&session).len() >= 9, "{}", session.screen());
}

#[test]
fn on_paper_the_bars_stand_on_the_axis() {
    let svg = saved(Session::new("3 7 11").press("c g 100 enter")).unwrap();
    let document = roxmltree::Document::parse(&svg).unwrap();
    let number =
        |node: roxmltree::Node, name| node.attribute(name).unwrap().parse::<f64>().unwrap();
    let axis = document.descendants().find(|node| node.has_tag_name("line")).unwrap();
    let bars = document.descendants().filter(|node| node.attribute("stroke-width") == Some("0.8"));
    let feet: Vec<f64> = bars.map(|bar| number(bar, "y") + number(bar, "height")).collect();
    assert_eq!(feet.len(), 40);
    assert!(feet.iter().all(|foot| (foot - number(axis, "y2")).abs() < 0.2), "{feet:?}");
}

#[test]
fn the_two_of_the_lower_end_counts_units() {
    Session::new("5c 10c 20c 25c").press("c").shows("20c + 2×5c = 30c");
}
