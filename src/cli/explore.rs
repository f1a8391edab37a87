use clap::Args;
#[derive(Args)]
pub struct Explore {}
impl Explore {
    pub fn run(self) -> anyhow::Result<()> {
        anyhow::bail!("give a command")
    }
}
