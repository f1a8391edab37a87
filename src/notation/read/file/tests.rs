use proptest::prelude::*;

use super::{FileOptions, Item, SetFile};
use crate::algorithm::tests::{seeded, sets};
use crate::notation::phrases::joined;

/// Each set, `error` for an error row, and `unclear` for a file that was refused.
fn read_with(bytes: &[u8], columns: &[&str]) -> Vec<String> {
    let options = FileOptions {
        columns: columns.iter().map(|&name| name.into()).collect(),
        ..FileOptions::default()
    };
    let described = SetFile::new(bytes, options).unwrap().filter_map(|item| match item {
        Ok(Item::Set { set: Ok(system), .. }) => Some(joined(system.coins.iter(), " ")),
        Ok(Item::Set { .. }) => Some("error".into()),
        Ok(Item::Note(_)) => None,
        Err(_) => Some("unclear".into()),
    });
    described.collect()
}

#[track_caller]
fn assert_holds(expected: &[&str], texts: &[&str]) {
    let wrong: Vec<_> = texts
        .iter()
        .map(|text| (text, read_with(text.as_bytes(), &[])))
        .filter(|(_, read)| read != expected)
        .collect();
    assert!(wrong.is_empty(), "{wrong:?}");
}

fn notes(text: &str) -> Vec<String> {
    let items = SetFile::new(text.as_bytes(), FileOptions::default()).unwrap();
    items
        .filter_map(|item| if let Ok(Item::Note(note)) = item { Some(note) } else { None })
        .collect()
}

const TWO: &[&str] = &["4 9 11", "6 7 15"];

#[test]
fn columns_are_chosen_on_evidence() {
    assert_holds(
        TWO,
        &[
            "p,q,r\n4,9,11\n6,7,15",
            "n,n+5,n^2-5\n4,9,11\n6,7,15",
            "Name,1,2,3\nA,4,9,11\nB,6,7,15",
            "i,j,k\n4,9,11\n6,7,15",
            "small,medium,large\n4,9,11\n6,7,15",
            "F;g;coin 1;coin 2;coin 3;score\n14;8;4;9;11;2\n23;12;6;7;15;5",
            "n,x,y,z,F\n5,4,9,11,14\n9,6,7,15,23",
            "trial,a,b,c\n1,4,9,11\n2,6,7,15",
            ",0,1,2\n0,4,9,11\n1,6,7,15",
            "0,1,2\n4,9,11\n6,7,15",
            "0,4,9,11\n1,6,7,15",
            "    a  b   c\n3   4  9  11\n17  6  7  15",
            "\"x1\",\"x2\",\"x3\"\n\"5\",4,9,11\n\"8\",6,7,15",
            "% no g1 g2 g3\n1 4 9 11\n2 6 7 15",
            "label\tg1\tg2\tg3\n#7\t4\t9\t11\nSecond part\t\n#8\t6\t7\t15",
            "| name | s₁ | s₂ | s₃ |\n|---|--:|--:|--:|\n| A | 4 | 9 | 11 |\n| B | 6 | 7 | 15 |",
            "who,what\nAda,\"4, 9, 11\"\nBo,{6, 7, 15}",
            "name,set\nA,4,9,11\nB,6,7,15",
            "generators,minimal_generators,F\n\"{4, 9, 11}\",\"{4, 9}\",14\n\"{6, 7, 15}\",\"{6, 7}\",23",
            "first set,4,9,11\nsecond set,6,7,15",
            "Results of 2024-05-01\nSets, as found\n4,9,11\n6,7,15",
            "sep=;\ns1;s2;s3;s4;date\n4;9;11;NA;2024-01-02\n6;7;15;;2024-01-03",
            "a,b,c,why\n4,9,11,\"one\n1, 2, 3\n\"\"more\"\"\"\na,b,c,why\n6,7,15,",
        ],
    );
    assert_eq!(notes("s1,s2,F\n3,7,11"), ["columns used: 's1', 's2'; left out: 'F'"]);
}

#[test]
fn two_plausible_readings_stop_it_until_the_columns_are_named() {
    for (text, columns) in [
        ("a,b,c,answer\n4,9,11,30\n6,7,15,40", &["a", "B", "c"][..]),
        ("s1,s2,s3,w1,w2\n4,9,11,1,2\n6,7,15,3,4", &["1", "2", "3"]),
        ("low,mid,high,score\n4,9,11,2\n6,7,15,90", &["low", "mid", "high"]),
        ("a,b,c\n30,4,9,11\n20,6,7,15", &["2", "3", "4"]),
        (r#"{"left":[4,9,11],"right":[6,7,15]}"#, &["left", "right"]),
    ] {
        assert_holds(&["unclear"], &[text]);
        assert_eq!(read_with(text.as_bytes(), columns), TWO, "{text}");
    }
    assert_holds(
        &["unclear"],
        &["1,4,9,11\n2,6,7,15\n3,5,8,9", "currency,coin\nA,1\nA,5\nB,2", "set1,set2\n4,6\n9,7"],
    );
    assert_holds(&["1 2 3", "2 3 4", "3 4 5"], &["1 2 3\n2 3 4\n3 4 5"]);
    assert_eq!(read_with(b"a,b\n3,7", &["z"]), ["unclear"]);
}

#[test]
fn structure_is_read_before_content() {
    assert_holds(
        TWO,
        &[
            "[ 4, 9,\n  11 ]\n[ 6,\n7, 15 ]",
            "{4 9\n11}\n{6 7\n15}",
            "L := [ [ 4, 9, 1\\\n1 ], [ 6, \n 7, 15 ] ];",
            "array([[ 4,  9, 11],\n       [ 6,  7, 15]])",
            "{{4, 9, 11}, {6, 7, 15}}",
            "(4, 9, 11), (6, 7, 15)",
            "[\n  [4, 9, 11], # one\n  [6, 7, 15]\n]",
            "{\"n\":2,\"generators\":[4,9,11]}\n{\"generators\":\"6, 7, 15\"}",
            "[\n {\n  \"id\": 1, \"s1\": 4, \"s2\": 9, \"s3\": 11\n },\n {\"id\": 2, \"s1\": 6, \"s2\": 7, \"s3\": 15}\n]",
            "{\"title\": \"a \\\"[\\\" b\",\n \"sets\": [[4,9,11],\n[6,7,15]]}",
        ],
    );
    assert_holds(&["4 9 11"], &["4\n9\n11\n", "coins\n4,\n9,\n11,", "0,04\n0,09\n0,11"]);
}

#[test]
fn cells_are_read_in_the_files_own_locale() {
    assert_holds(
        &["1 2 40000"],
        &[
            "c1;c2;c3\n0,05;0,10;2.000",
            "c1,c2,c3\n0.05,0.10,\"2,000\"",
            "c1,c2,c3\n\"0,05\",\"0,10\",\"2 000,00\"",
            "c1\tc2\tc3\n0,05 €\t0,10 €\t2\u{a0}000 €",
            "0,05;0,10;2000",
        ],
    );
    assert_holds(&["error"], &["c1;c2\n7;2.000", "c1;c2\n7;2,500"]);
}

#[test]
fn nothing_vanishes() {
    for first in ["3 7 1O", "3, seven, 10", "gaps = [1]", "4, 6", "{}", "[3, 7", "x 3 7", "3 \"7"] {
        let read = read_with(format!("{first}\n[4, 9]").as_bytes(), &[]);
        assert_eq!((read.len(), read[1].as_str()), (2, "4 9"), "{first}");
    }
    assert_holds(
        &["error", "error", "3 7 10"],
        &["a,b,c,Remarks\n#VALUE!,3,7,\n3,7,#NAME?,\n#TODO more\n3,7,10,checked"],
    );
    assert_holds(
        &["error"],
        &[
            "s1,s2,s3\n3,7,1O",
            "generators,genus\n\"3, 7\",6,6",
            "3\n7\n1O",
            "[3, 7,\n 10, 11,\n 12",
            "{\"generators\": [3, 7}",
        ],
    );
    assert_holds(&["3 7", "error"], &["name,a,b\nx,3,7\nTotal,3,7"]);
    assert_eq!(notes("\n"), ["the file holds no sets"]);
}

#[test]
fn every_encoding_and_line_ending() {
    let lines = ["Coin systems 2024;;", "s1;s2;s3", "3;7;10;;", ";;", "# note", "x;y", "5;8"];
    for ending in ["\n", "\r\n", "\r"] {
        for mark in ["", "\u{feff}"] {
            let text = mark.to_owned() + &lines.join(ending);
            let little: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
            let big: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
            for bytes in [text.as_bytes(), &little, &big] {
                assert_eq!(read_with(bytes, &[]), ["3 7 10", "error", "5 8"]);
            }
        }
    }
    assert_eq!(read_with(b"M\xfcnzen\n3,7\n3,\xa07", &[]), ["3 7", "error"]);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_table_with_an_index_and_results_reads_back(all in prop::collection::vec(sets(5, 2000), 1..6), delimiter in "[,;\t|]", start in 0..2_usize) {
        let mut text = joined(["no", "s1", "s2", "s3", "s4", "s5", "F"], &delimiter);
        for (index, set) in (start..).zip(&all) {
            let coins = (0..5).map(|place| set.as_slice().get(place).map_or(String::new(), u64::to_string));
            text += &format!("\n{index}{delimiter}{}{delimiter}17", joined(coins, &delimiter));
        }
        let expected: Vec<String> = all.iter().map(|set| joined(set.as_slice(), " ")).collect();
        prop_assert_eq!(read_with(text.as_bytes(), &[]), expected);
    }
}

proptest! {
    #![proptest_config(seeded(10_000))]

    #[test]
    fn no_text_breaks_it(text in "(\n|\n|\n|,|,|;|\t| |\"|\\[|\\]|\\{|\\}|<|\\(|:|#|s1|s2|a|b|id|set|\"generators\"|0|1|2|3|7|0,05|1\\.000|é|\\\\){0,30}", is_chosen: bool) {
        let columns: &[&str] = if is_chosen { &["2"] } else { &[] };
        prop_assert!(read_with(text.as_bytes(), columns).len() <= text.len());
    }
}
