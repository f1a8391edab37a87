//! The list of the tabs.

use super::pane_name::PaneName;
use crate::algorithm::listed;

pub struct TabEntry {
    pub name: &'static str,
    /// What it is for, in one line.
    pub purpose: &'static str,
    pub about: &'static str,
}

const fn tab(name: &'static str, purpose: &'static str, about: &'static str) -> TabEntry {
    TabEntry { name, purpose, about }
}

listed! {
    #[derive(Default)]
    pub enum Tab: TabEntry {
        #[default]
        Explore => tab("Explore", "what can be paid, and how greedy pays it",
            "You pay an amount k with a set of coins. Greedy always takes the largest coin that \
             leaves something payable. A set is greedy if that never wastes a coin."),
        Rules => tab("Rules", "the exchanges that decide the verdict",
            "An exchange swaps some coins for larger ones of the same worth. These turn any \
             payment into the greedy one, so the set is greedy exactly if none of them takes more \
             coins."),
        Factorizations => tab("Factorizations", "every way to pay k",
            "Every way to pay k, from the greedy one on. More are found as you scroll."),
        Chart => tab("Chart", "the coins that each amount takes",
            "A bar for each k: the fewest coins that pay it, with what greedy wastes on top. \
             Zoomed out, a bar shows the first counterexample of its stretch, or else its first \
             payable amount. Under the chart, all the counterexamples are described."),
        Atlas => tab("Atlas", "the verdicts of the sets near yours",
            "A map of sets like yours, as two of the coins vary. Each cell is one set, greedy or \
             not. Enter opens the one at the cursor, and esc comes back."),
        Family => tab("Family", "a theorem on a set for each n",
            "For which n a family such as n, n+1, n+2 is greedy: proved for all n where that can \
             be done, and otherwise observed. A single set shows its shifts."),
        Invariants => tab("Invariants", "how far payments are from being unique",
            "Numbers that say how far payments are from being unique. Under them, the payments of \
             k fall into groups that share no coin. Two groups make a Betti element. Only the \
             minimal generators are used."),
        YourTurn => tab("Your turn", "pay k by hand, and try to beat greedy",
            "Pay k by hand, and try to beat greedy. Choose a coin with the arrows and enter, \
             click it, or type its value. 40x7 takes forty 7s, and s2 is the second coin."),
        BeGreedy => tab("Be greedy", "choose each coin as Algorithm 2 would",
            "Trace Algorithm 2 by hand. Choose each coin as it would: the largest one that leaves \
             an amount that can be paid. A wrong choice is explained, and not taken."),
    }
}

impl Tab {
    /// Those that the Tab key goes through.
    pub fn bar() -> Vec<Self> {
        Self::all().filter(|tab| !tab.is_exercise()).collect()
    }

    pub fn all() -> impl Iterator<Item = Self> {
        Self::ALL.iter().copied()
    }

    /// Whether the user pays by hand there. Such a view is not on the bar.
    pub fn is_exercise(self) -> bool {
        matches!(self, Self::YourTurn | Self::BeGreedy)
    }

    /// Its panes, row by row.
    pub fn panes(self) -> Vec<PaneName> {
        PaneName::ALL.iter().copied().filter(|pane| self.has(*pane)).collect()
    }

    pub fn has(self, pane: PaneName) -> bool {
        pane.entry().tabs.contains(&self)
    }

    /// Its name in a talk file.
    pub fn key(self) -> String {
        self.name().to_lowercase().replace(' ', "-")
    }

    pub fn name(self) -> &'static str {
        self.entry().name
    }
}
