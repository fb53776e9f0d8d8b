//! Prints the seconds of harfrust's best pass over a text: time-harfrust FONT SCRIPT FILE
use harfrust::{shape, Buffer, Direction, Font, Script, ShapeOptions, ShapePlan, ShaperFont};
use std::{env, fs, time::Instant};

const ROUNDS: usize = 5;

fn main() {
    let arguments: Vec<String> = env::args().collect();
    let bytes: &'static [u8] = fs::read(&arguments[1]).expect("no font").leak();
    let script: Script = arguments[2].parse().expect("no script");
    let text = fs::read_to_string(&arguments[3]).expect("no text");
    let lines: Vec<Vec<u32>> = text.lines().map(|line| line.chars().map(u32::from).collect()).collect();
    let mut buffer = Buffer::new();
    let mut best = f64::INFINITY;
    for _ in 0..ROUNDS {
        let start = Instant::now();
        let font = Font::new(bytes, 0).expect("not a font");
        let shaper = ShaperFont::new(&font);
        let plan = ShapePlan::new(&font, Direction::LeftToRight, Some(script), None, &[]);
        for line in &lines {
            buffer.clear();
            buffer.push_codepoints(line);
            buffer.set_direction(Direction::LeftToRight);
            buffer.set_script(Some(script));
            shape(&shaper, &mut buffer, ShapeOptions::new().plan(Some(&plan))).expect("not shaped");
        }
        best = best.min(start.elapsed().as_secs_f64());
    }
    println!("{best}");
}
