pub fn number(digits: String) -> f64 {
    digits.parse().unwrap_or(f64::NAN)
}

pub fn add(left: f64, right: f64) -> f64 {
    left + right
}

pub fn subtract(left: f64, right: f64) -> f64 {
    left - right
}

pub fn multiply(left: f64, right: f64) -> f64 {
    left * right
}

pub fn divide(left: f64, right: f64) -> f64 {
    left / right
}
