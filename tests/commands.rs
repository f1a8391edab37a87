//! The commands, as a script uses them.

#[path = "support/command.rs"]
mod command;

use std::io::{BufRead, BufReader, Write};

use command::{apery, json_rows, printed, run};
use serde_json::{Value, json};

fn objects(line: &str, input: &[u8]) -> Vec<Value> {
    json_rows(&printed(&format!("{line} --format json"), input))
}

fn column(objects: &[Value], field: &str) -> Value {
    objects.iter().map(|object| object[field].clone()).collect()
}

const EVERY_REPORT: [&str; 20] = [
    "check 3 7 10",
    "check 3 7 11",
    "check 1",
    "info 3 7 10 --modulus 3",
    "table 3 7 10 --from 10 --to 12",
    "table 5 8 9 --from 10^18-1 --to 1e18",
    "trace 3 7 10 -k 28 --algorithm 1",
    "trace 3 7 10 -k 21",
    "trace 3 7 10 -k 28 --algorithm 3",
    "trace 1 3 4 --algorithm 4",
    "survey --family 2,n,2n-4 --n 6..7",
    "survey --size 3 --min 2 --max 15 --summary",
    "rules 3 7 10",
    "factorizations 3 7 10 -k 28",
    "invariants 6 9 20",
    "family 2,n,2n+4",
    "family n,2^n,3^n --to 12",
    "survey --genus 3 --with elasticity,betti_elements --apply duplication(S,3)",
    "survey --genus 5 --only not-greedy",
    "survey --genus 7 --apply quotient(S,2) --summary",
];

/// The fields and columns here are promised to users.
#[test]
fn every_report_in_every_format() {
    for format in ["text", "json", "csv", "latex"] {
        let report =
            |line| format!("$ {line}\n{}\n", printed(&format!("{line} --format {format}"), b""));
        insta::assert_snapshot!(format, EVERY_REPORT.map(report).concat());
    }
}

#[test]
fn csv_reads_back_as_a_rectangle() {
    for line in EVERY_REPORT {
        let text = printed(&format!("{line} --format csv"), b"");
        let records: Result<Vec<_>, _> =
            csv::Reader::from_reader(text.as_bytes()).records().collect();
        assert!(!records.unwrap().is_empty(), "{line}");
    }
}

#[test]
fn the_trace_is_the_papers_table_1() {
    let steps = objects("trace 3 7 10 -k 28", b"");
    assert_eq!(column(&steps, "i"), json!([3, 3, 2, 1, 1, 1, 1, 1, 1]));
    assert_eq!(column(&steps, "remainder"), json!([18, 8, 11, 15, 12, 9, 6, 3, 0]));
    assert_eq!(column(&steps[..4], "member"), json!([true, false, false, true]));
}

#[test]
fn a_census_has_the_known_counts() {
    for (range, sets, not_greedy) in
        [("--max 15", 318, 97), ("--max 15 --minimal", 148, 40), ("--max 200", 1_078_900, 616_003)]
    {
        let summary = json!({"sets": sets, "greedy": sets - not_greedy, "not_greedy": not_greedy, "errors": 0});
        assert_eq!(objects(&format!("survey --size 3 --min 2 {range} --summary"), b""), [summary]);
    }
}

#[test]
fn a_census_comes_in_order_across_batches() {
    let rows = objects("survey --size 3 --min 2 --max 52", b"");
    let sets: Vec<Vec<u64>> = serde_json::from_value(column(&rows, "generators")).unwrap();
    assert!(sets.len() > 1 << 14 && sets.is_sorted_by(|a, b| a < b));
}

#[test]
fn a_family_goes_on_past_its_bad_members() {
    let text = printed("survey --family fib(n),fib(n+2),fib(n+3) --n 4782..4790 --json", b"");
    let rows: Vec<&str> = text.lines().collect();
    assert!(rows.len() == 9 && rows[0].contains("\"greedy\":true"));
    assert!(rows[8].contains("\"n\":4790") && rows[8].contains("limit"), "{}", rows[8]);
}

#[test]
fn a_file_is_read_however_it_was_saved() {
    let text = "My sets\r\ns1;s2;s3;s4\r\n3;7;10;\r\n\r\n# a comment\r\n4;6;;\r\n5;8;9;\r\n";
    let with_mark = format!("\u{FEFF}{text}");
    let little: Vec<u8> = with_mark.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let big: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
    for bytes in
        [text.as_bytes(), with_mark.as_bytes(), &little, &big, text.replace('\n', "").as_bytes()]
    {
        let rows = objects("survey -", bytes);
        assert_eq!(column(&rows, "line"), json!([3, 6, 7]));
        assert_eq!(column(&rows, "generators"), json!([[3, 7, 10], null, [5, 8, 9]]));
        assert_eq!(objects("survey - --summary", bytes)[0]["errors"], 1);
    }
}

#[test]
fn our_own_output_reads_back() {
    let expected = column(&objects("survey --size 3 --min 2 --max 9", b""), "generators");
    for format in ["json", "csv"] {
        let text = printed(&format!("survey --size 3 --min 2 --max 9 --format {format}"), b"");
        assert_eq!(column(&objects("survey -", text.as_bytes()), "generators"), expected);
        let one = printed(&format!("check 3 7 10 --format {format}"), b"");
        assert_eq!(objects("check -", one.as_bytes()), objects("check 3 7 10", b""));
    }
}

#[test]
fn what_a_newcomer_guesses_works() {
    for [guess, meant] in [
        ["check -", "check 3 7 10"],
        ["--json check 3 7 10", "check 3 7 10 --format json"],
        ["--format JSON table 3 7 10 -k 28", "table 3 7 10 --from 28 --to 28 --format json"],
        ["info 3 7 --format tex -o -", "info 3 7 --format latex"],
        ["survey --family n,n+1 --n 2,3,4..5", "survey --family n,n+1 --n 2..5"],
    ] {
        let input: &[u8] = if guess == "check -" { b"3\n7\n10\n" } else { b"" };
        assert_eq!(printed(guess, input), printed(meant, b""));
    }
    assert_eq!(
        objects("info 3 7 --no-gaps --modulus 3", b""),
        [json!({"modulus": 3, "apery": [0, 7, 14]})]
    );
}

#[test]
fn every_output_names_the_unit() {
    for line in ["check", "info", "table", "trace -k 6", "survey -"] {
        let (set, input): (_, &[u8]) =
            if line.ends_with('-') { ("", b"7 21 28") } else { ("7 21 28", b"") };
        assert_eq!(objects(&format!("--rescale {line} {set}"), input)[0]["unit"], "7");
        for (format, naming) in [("text", "21"), ("latex", "21"), ("csv", ",7")] {
            let text = printed(&format!("{line} {set} --rescale --format {format}"), input);
            assert!(text.contains(naming), "{text}");
        }
    }
}

#[test]
fn an_output_file_is_written_whole_or_not_at_all() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("row.CSV");
    let to_file = |k| {
        apery(&["trace", "3", "7", "-k", k, "-o", path.to_str().unwrap()])
            .status()
            .unwrap()
            .success()
    };
    assert!(!to_file("11") && !path.exists() && to_file("10") && !to_file("11"));
    assert_eq!(
        std::fs::read_to_string(&path).unwrap(),
        printed("trace 3 7 -k 10 --format csv", b"")
    );
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[cfg(unix)]
#[test]
fn output_goes_through_links_and_straight_to_what_is_no_file() {
    use std::fs;
    use std::os::unix::fs::symlink;

    let folder = tempfile::tempdir().unwrap();
    let expected = printed("rules 3 7", b"");
    let dangling = folder.path().join("dangling");
    symlink("target", &dangling).unwrap();
    assert!(
        apery(&["rules", "3", "7", "-o", dangling.to_str().unwrap()]).status().unwrap().success()
    );
    assert!(dangling.is_symlink());
    assert_eq!(fs::read_to_string(folder.path().join("target")).unwrap(), expected);

    assert_eq!(printed("rules 3 7 -o /dev/fd/1", b""), expected);
    assert_eq!(printed("rules 3 7 -o /dev/null", b""), "");

    let log = folder.path().join("log");
    let to_output = folder.path().join("output");
    fs::write(&log, "before\n").unwrap();
    symlink("/dev/stdout", &to_output).unwrap();
    let appending = fs::File::options().append(true).open(&log).unwrap();
    let mut command = apery(&["rules", "3", "7", "-o", to_output.to_str().unwrap()]);
    assert!(command.stdout(appending).status().unwrap().success());
    assert_eq!(fs::read_to_string(&log).unwrap(), format!("before\n{expected}"));
}

#[test]
fn a_survey_keeps_the_names_of_its_rows_as_text() {
    let input = "name,set\n=sad :(,\"6, 9, 20\"\nR&D_1,\"3, 7, 10\"\n".as_bytes();
    let labels: Vec<_> =
        objects("survey -", input).iter().map(|row| row["label"].clone()).collect();
    assert_eq!(labels, ["=sad :(", "R&D_1"]);
    assert!(printed("survey -", input).contains("=sad :("));
    assert!(printed("survey - --format csv", input).contains(",'=sad :("));
    assert!(printed("survey - --format latex", input).contains("R\\&D\\_1"));
}

#[test]
fn k_may_be_money_and_a_plain_integer_counts_units() {
    for k in ["0.40", "$0.40", "8"] {
        let rows = objects(&format!("table 0.05 0.10 0.25 -k {k}"), b"");
        assert_eq!(rows[0]["k"], 8, "{k}");
        assert_eq!(rows[0]["worth"], "0.4", "{k}");
    }
}

#[test]
fn a_survey_answers_each_line_as_it_comes() {
    let mut child = apery(&["survey", "-", "--format", "json"]).spawn().unwrap();
    let mut input = child.stdin.take().unwrap();
    let mut rows = BufReader::new(child.stdout.take().unwrap()).lines();
    for (set, verdict) in [("3 7 10", false), ("3 7 11", true)] {
        writeln!(input, "{set}").unwrap();
        assert!(rows.next().unwrap().unwrap().contains(&format!("\"greedy\":{verdict}")));
    }
    drop(input);
    assert!(child.wait().unwrap().success());
}

#[test]
fn echoed_input_stays_text() {
    let input = "3 7\n3 \u{1b}[31m\n3 \\input_x\n3 @SUM(1)\n3 %5\n".as_bytes();
    for format in ["text", "json", "csv", "latex"] {
        let text = printed(&format!("survey - --format {format}"), input);
        assert!(!text.contains('\u{1b}'), "{text}");
    }
    let latex = printed("survey - --format latex", input);
    assert!(latex.contains("\\textbackslash{}input\\_x") && latex.contains("'\\%'"), "{latex}");
    let text = printed("survey - --format csv", input);
    for record in csv::Reader::from_reader(text.as_bytes()).records() {
        assert!(record.unwrap().iter().all(|cell| !cell.starts_with(['=', '+', '@'])), "{text}");
    }
}

#[test]
fn bad_input_exits_2_with_its_cause() {
    for [line, cause] in [
        ["check 4 6", "the gcd is 2"],
        ["check 3 -7", "negative"],
        ["check 3 10^1000+1", "limit of 1,000 digits"],
        ["check 1..10^15", "limit"],
        ["check 3 \u{1b}[2J", "\\u{1b}"],
        ["check 3 7 --format \u{1b}[2Jx", "invalid value"],
        ["info 3 7 --modulus 8", "8 is a gap"],
        ["table 3 7 --from 9 --to 8", "above"],
        ["table 3 7 --to 9^9^9", "limit"],
        ["trace 3 7 10 -k 11", "11 is a gap"],
        ["trace 3 7 10 11 --algorithm three-coins", "exactly three coins"],
        ["trace 3 7 10 -k 28 --algorithm 4", "takes no amount"],
        ["survey no-such-file", "cannot read no-such-file"],
        ["survey --size 9 --min 2 --max 10^6", "limit of 10^12 sets"],
        ["survey --family 3,7 --n 1..2", "must use one letter"],
        ["chek 3 7", "did you mean check?"],
        ["3 7 10 table", "as in apery table 3 7 10"],
        ["tour", "use apery --tour"],
        ["coins.csv", "use apery survey coins.csv"],
        ["check coins.csv", "use apery survey coins.csv"],
        ["check 10 30", "--rescale"],
        ["3 7 10 --json", "apery check 3 7 10"],
        ["check n,n+1", "survey --family"],
        ["survey n,n+1", "use --family"],
        ["3 7 10", "the explorer needs a terminal"],
    ] {
        let output = run(line, b"");
        let message = String::from_utf8(output.stderr).unwrap();
        assert!(message.contains(cause) && !message.contains('\u{1b}'), "{line}: {message}");
        assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0), "{line}");
    }
}

#[test]
fn a_closed_pipe_ends_endless_output_quietly() {
    let endless = [
        "table 3 7 10 --to 1e18",
        "trace 3 7 -k 1e18",
        "info 3 7 --modulus 1e18",
        "survey --family n,n+1 --n 2..1e11",
    ];
    for line in endless {
        for format in ["text", "json", "csv", "latex"] {
            let arguments: Vec<&str> = line.split(' ').chain(["--format", format]).collect();
            let mut child = apery(&arguments).spawn().unwrap();
            assert!(!BufReader::new(child.stdout.take().unwrap()).fill_buf().unwrap().is_empty());
            let output = child.wait_with_output().unwrap();
            assert!(
                output.status.success() && output.stderr.is_empty(),
                "{line} {format}: {output:?}"
            );
        }
    }
}

#[test]
fn the_manual_knows_the_other_names_of_the_subject() {
    let manual = printed("man", b"").replace("\\-", "-").replace('\n', " ");
    for name in ["canonical", "orderly", "change-making", "coin problem", "dynamic programming"] {
        assert!(manual.contains(name), "{name}");
    }
}

#[test]
fn help_completions_and_the_manual_cover_every_command() {
    let generated = ["completions bash", "completions zsh", "completions fish", "man"]
        .map(|line| printed(line, b""));
    for command in ["check", "info", "table", "trace", "survey"] {
        assert!(
            printed(&format!("{command} --help"), b"")
                .contains(&format!("Examples:\n  apery {command}"))
        );
        assert!(generated.iter().all(|text| text.contains(command)), "{command}");
    }
}

#[test]
fn a_reason_has_all_its_conditions_and_a_refusal_the_limit_that_was_passed() {
    let said = |line: &str| printed(line, b"").split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(said("check 101 201 401 501").contains("any set with gcd 1 and these differences"));
    assert!(said("check 5 6 10 15 30").contains("the theorem on greedy offsets"));
    assert!(said("check 1 5 10 25").contains("greedy. Theorem 2 of the paper"));
    assert!(said("check 1 5 10 25").contains("no amount from 12 to 34 is a witness"));
    let primes = said("check prime(1),...,prime(10000) --all");
    assert!(
        primes.contains("times the largest must be at most 10^9"),
        "{}",
        &primes[primes.len() - 200..]
    );
    assert!(said("check 1 3*10^8 4*10^8 --all").contains("generators up to 10^7"));
}

#[test]
fn a_few_minimal_generators_give_f_of_a_long_list() {
    let row = objects("check fib(40),fib(41),...,fib(52) --budget 20000000", b"").remove(0);
    let [a, b] = [102_334_155_u64, 165_580_141];
    assert_eq!(row["minimal_generators"], json!([a, b]));
    assert_eq!(row["frobenius"].to_string().trim_matches('"'), (a * b - a - b).to_string());
}
