//! The least that a ratatui program can do: redraw a full window of text on each key.

use std::io::{self, BufWriter};
use std::process::ExitCode;

use crossterm::terminal::{self, EndSynchronizedUpdate};
use crossterm::{event, execute};
use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;
use ratatui::text::Line;
use ratatui::widgets::{Block, Paragraph};

pub const CHILD: &str = "APERY_BENCH_MINIMAL";

pub fn run_as_child() -> Option<ExitCode> {
    std::env::var_os(CHILD)?;
    Some(run().map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS))
}

/// Unstyled lines of numbers in a border, which scroll by one line a key.
fn run() -> io::Result<()> {
    terminal::enable_raw_mode()?;
    let mut terminal =
        Terminal::new(CrosstermBackend::new(BufWriter::with_capacity(1 << 18, io::stdout())))?;
    let line = |row: usize| {
        (0..40).map(|column| format!("{:5}", (row * 40 + column) * 7 % 9973)).collect::<String>()
    };
    let lines: Vec<String> = (0..1000).map(line).collect();
    for top in 0..900 {
        let text: Vec<Line<'_>> = lines[top..top + 60].iter().map(Line::raw).collect();
        terminal.draw(|frame| {
            frame.render_widget(
                Paragraph::new(text).block(Block::bordered().title("quit")),
                frame.area(),
            )
        })?;
        execute!(terminal.backend_mut(), EndSynchronizedUpdate)?;
        event::read()?;
    }
    Ok(())
}
