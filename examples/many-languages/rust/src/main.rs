mod calc;
mod calc_externs;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let text = std::io::read_to_string(std::io::stdin())?;
    println!("{}", calc::parse(&text)?);
    Ok(())
}
