//! The explorer while its worker is busy.

use super::{Session, options};
use crate::algorithm::Table;
use crate::tui::job::{Finding, Job};

fn with_slow_worker(set: &str) -> Session {
    Session::with(options(set), false)
}

impl Session {
    fn let_worker_finish(&mut self) -> &mut Self {
        self.is_worker_quick = true;
        self.settle()
    }
}

#[test]
fn keys_are_answered_before_the_table_is_built() {
    let mut session = with_slow_worker("1 3 4 100000");
    let id = session.job.as_ref().unwrap().id;
    session.explorer.learn(id, Finding::Progress { done: 1, total: 4 });
    session.settle().shows("no verdict yet").shows("building the Apéry set… 25%");
    session.press("?").shows("Help").press("g 50 enter").let_worker_finish();
    session.shows("NOT GREEDY, first at 6").is_at(50);
}

#[test]
fn a_newer_set_cancels_the_job_and_its_findings_are_dropped() {
    let mut session = with_slow_worker("1 3 4 100000");
    let stale = session.job.take().unwrap();
    session.edit("1 5 100000").deliver(stale);
    session.settle().shows("no verdict yet").let_worker_finish().shows("  GREEDY");

    let mut session = with_slow_worker("1 3 4 100000");
    assert!(session.edit("5 8 9").shows("first at 24").job.is_none());
}

#[test]
fn a_near_jump_is_made_at_once_and_the_others_wait_for_their_table() {
    let mut session = with_slow_worker("329 829 1000");
    session.is_at(1658).press("n").is_at(1987).press("n n N").is_at(1987);
    let job = &session.job.as_ref().unwrap().job;
    assert!(matches!(job, Job::Prepare { table: Table::Failures, .. }));
    session.let_worker_finish().is_at(2316);
}

#[test]
fn an_unknown_minimum_is_never_guessed() {
    let mut session = with_slow_worker("329 829 1000");
    session
        .press("g 100000 enter ↑ ↓")
        .shows("not yet")
        .shows("~")
        .shows("finding minimal payments");
    session.let_worker_finish().lacks("not yet").lacks("~").lacks("finding");
}

#[test]
fn a_failed_job_is_reported_and_not_repeated() {
    let mut session = with_slow_worker("1 3 4 100000");
    let id = session.job.take().unwrap().id;
    session.explorer.learn(id, Finding::Failed("out of \u{1b}luck".into()));
    assert!(
        session
            .settle()
            .shows("A bug stopped building the Apéry set: out of \\u{1b}luck")
            .job
            .is_none()
    );
    session.press("e enter").let_worker_finish().shows("first at 6");
}
