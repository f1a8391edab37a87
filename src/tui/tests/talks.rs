//! Building a talk, and giving it.

use std::fs;
use std::path::Path;

use proptest::prelude::*;

use super::{Session, options};
use crate::algorithm::Natural;
use crate::algorithm::tests::{coins, seeded};
use crate::algorithm::trace::Algorithm;
use crate::notation::read::{self, Rescale};
use crate::notation::talk::{self, Example};
use crate::tui::{Options, Talk};

const TWO: &str = "[[example]]\ntitle = 'First'\nset = '3 7 10'\npoint = 'sevens win'\n[[example]]\ntitle = 'Second'\nset = '5 8 9'\n";

fn giving(examples: Vec<Example>) -> Session {
    Session::with(
        Options { talk: Some(Talk { path: "talk.toml".into(), examples }), ..options("1") },
        true,
    )
}

fn talk(text: &str) -> Session {
    giving(talk::parse(text, Rescale::MoneyOnly).unwrap())
}

fn open(path: &Path) -> Result<Vec<Example>, String> {
    talk::open(path, Rescale::MoneyOnly, |_| {}).map_err(|error| error.to_string())
}

impl Session {
    fn add_to(&mut self, path: &Path, title: &str) -> &mut Self {
        self.press("p ctrl-u")
            .paste(title)
            .press("shift-tab ctrl-u")
            .paste(path.to_str().unwrap())
            .press("enter")
    }
}

#[test]
fn the_first_version_of_the_format_opens_whole() {
    let all = open(Path::new("tests/talks/version-1.toml")).unwrap();
    let sets = [&[5, 8, 9][..], &[3, 7, 10], &[36, 49, 64], &[2, 5, 10], &[2, 3, 5], &[5, 9, 16]]
        .map(coins);
    assert_eq!(
        all.iter().map(|example| example.set.generators().clone()).collect::<Vec<_>>(),
        sets
    );
    assert_eq!(
        all.iter().map(|example| example.algorithm.number()).collect::<Vec<_>>(),
        [2, 3, 2, 1, 4, 2]
    );
    assert_eq!(
        [&all[0].k, &all[1].k, &all[2].k],
        [&None, &Some(28_u8.into()), &Some(Natural::from(10_u8).pow(30))]
    );
    assert_eq!(
        [&all[1].title, &all[1].point],
        ["The paper's \"Table 2\"", "greedy takes 7 coins, where 4 suffice"]
    );
    assert_eq!(all[3].set.system().unit.as_ref().unwrap().to_string(), "£0.10");

    let mut session = giving(all);
    let clicks = (1..200).find(|_| session.press("pgdn").screen().contains("end of the talk"));
    assert!(clicks.is_some() && session.screen().contains("6 of 6"));
}

#[test]
fn the_verdict_is_held_back_until_the_run_ends() {
    let mut session = talk(TWO);
    for _ in 0..9 {
        session.shows("First").shows("1 of 2").shows("Greedy or not?");
        for secret in ["Not greedy", "sevens win", "4 coins, where", "+3", "greedy fails"] {
            session.lacks(secret);
        }
        session.press("pgdn");
    }
    session.shows("Not greedy").shows("First: sevens win").shows("needs only 3");
    session
        .press("pgdn")
        .shows("Second")
        .shows("2 of 2")
        .lacks("Not greedy")
        .press("E")
        .lacks("takes more coins");
    session
        .press("v")
        .shows("takes more coins")
        .press("pgup")
        .shows("1 of 2")
        .shows("needs only 3")
        .press("pgup")
        .shows("step 8 of 9");
}

#[test]
fn a_title_is_shown_as_text_with_its_accents() {
    talk("[[example]]\nset = '2 3'\ntitle = \"Ape\\u0301ry \\u001b[2J\"").shows("Apéry \\u{1b}[2J");
    for title in ["सिक्कों का खेल", "เหรียญที่น้อยที่สุด"]
    {
        talk(&format!("[[example]]\nset = '2 3'\ntitle = '{title}'")).shows(title);
    }
}

#[test]
fn a_question_from_the_room_does_not_lose_the_place() {
    for way_back in ["pgdn", "pgup", "u"] {
        let mut session = talk(TWO);
        session
            .press("pgdn pgdn pgdn")
            .edit("6 9 20")
            .shows("Greedy:")
            .shows("the talk waits at 1 of 2")
            .press("→ →");
        session
            .press(way_back)
            .has_set(&[3, 7, 10])
            .shows("step 3 of 9")
            .lacks("Not greedy")
            .press("pgdn")
            .shows("step 4 of 9");
    }
}

#[test]
fn a_clicker_gets_through_any_run() {
    for example in [
        "set = '3 7 10'\nk = '10^18'",
        "set = '3 7 10'\nk = 11",
        "set = '1000..1003'\nalgorithm = 4",
        "set = '2 3'\nalgorithm = 4",
    ] {
        let mut session = talk(&format!("[[example]]\n{example}"));
        session
            .shows("Greedy or not?")
            .press(&"pgdn ".repeat(32))
            .lacks("Greedy or not?")
            .shows("end of the talk");
    }
}

#[test]
fn adding_keeps_the_file_and_its_comments() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("talk.toml");
    let old = "# mine\r\n[[example]]\r\nset = '2 3' # small";
    fs::write(&path, old).unwrap();
    Session::new("3 7 10").press("n A").add_to(&path, "Third").shows("Added as example 2");
    let added = "\r\n\r\n[[example]]\r\ntitle = \"Third\"\r\nset = \"3, 7, 10\"\r\nk = 35\r\nalgorithm = 3\r\n";
    assert_eq!(fs::read_to_string(&path).unwrap(), old.to_owned() + added);

    for unfit in
        [&b"3, 7, 10\n"[..], b"example = [{ set = '2 3' }]", b"# caf\xe9\n", b"version = 2"]
    {
        fs::write(&path, unfit).unwrap();
        Session::new("3 7 10").add_to(&path, "").shows("is unchanged");
        assert_eq!(fs::read(&path).unwrap(), unfit);
    }
    Session::new("3 7 10")
        .add_to(&folder.path().join("no/talk.toml"), "Kept")
        .shows("is unchanged")
        .shows("Kept");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn a_mistake_is_reported_with_its_line() {
    let folder = tempfile::tempdir().unwrap();
    for (name, text, expected) in [
        ("a.toml", "[[example]]\nset = '2 3'\n\n[[example]]\nset = '4 6'", "line 5: the gcd is 2"),
        ("a.toml", "[[example]]\nset = '2 3'\ntitel = 'x'", "line 3: unknown field `titel`"),
        ("a.toml", "\n[[example]]\nk = 5", "line 2: missing field `set`"),
        ("a.toml", "[[example]]\nset = '2 3'\nk = -1", "line 3: -1 is negative"),
        ("a.toml", "[[example]]\nset = [0.5, 1]", "line 2: write this in quotes"),
        ("a.txt", "[[example]]\nset = '2 3'\nalgorithm = 5", "line 3: the algorithm is"),
        ("a.toml", "[[example]]\nset = '2 3", "line 2: "),
        ("a.toml", "version = 2\n[[slide]]", "line 1: this release reads version 1"),
        (
            "a.toml",
            "[[example]]\nset = '2 3'\ntitle = 'caf\u{FFFD}'",
            "line 3: the text is not UTF-8",
        ),
        ("a.toml", "# nothing", "it holds no examples"),
        ("a.csv", "s1,s2,s3\n3,7,10\n4,6,8\n", "line 3: the gcd is 2"),
    ] {
        let path = folder.path().join(name);
        fs::write(&path, text).unwrap();
        assert!(open(&path).unwrap_err().starts_with(expected), "{text}: {:?}", open(&path));
    }
    fs::write(folder.path().join("a.csv"), "s1,s2,s3\n3,7,10\n5,8,9\n").unwrap();
    giving(open(&folder.path().join("a.csv")).unwrap()).shows("1 of 2").is_at(28);
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn an_added_example_reads_back(title in "(?s).{0,12}", point in "[\"'\\\\\x00\x7f\n#é]{0,6}", k in any::<u128>(), set in prop::sample::select(vec!["3 7 10", "4 6 10", "£1, 50p", "1/2, 1/3", "20..40", "2n, 2n+2 at n = 5"])) {
        let example = Example { title, point, set: read::set_or_family(set, Rescale::Always).unwrap(), k: Some((k >> (k % 128)).into()), algorithm: Algorithm::Division };
        let folder = tempfile::tempdir().unwrap();
        example.append_to(&folder.path().join("new")).unwrap();
        prop_assert_eq!(open(&folder.path().join("new")).unwrap(), [example]);
    }
}

proptest! {
    #![proptest_config(seeded(5000))]

    #[test]
    fn any_text_is_a_talk_or_a_mistake_within_it(text in r#"(\[\[example\]\]\n|set = |k = |algorithm = |version = |rescale = true|title = |example = |\[|\]|\{|\}|"3 7"|'n, 2'|"é"|-?[0-9]{1,20}|,|\.|"|#|\n|\n){0,14}"#) {
        if let Err(talk::TalkError::Mistake { line, .. }) = talk::parse(&text, Rescale::MoneyOnly) {
            prop_assert!(line as usize <= text.lines().count() + 1);
        }
    }
}
