//! A yes or no for each pixel, and the few operations on shapes that finding strokes needs.

#[derive(Clone)]
pub(super) struct Mask {
    marks: Vec<bool>,
    width: usize,
}

fn merge(into: &mut [bool], from: &[bool]) {
    into.iter_mut().zip(from).for_each(|(into, from)| *into |= from);
}

impl Mask {
    /// Marks each pixel for which `holds` is true of it and the pixel `step` further on.
    pub fn of_pairs<T: Copy>(pixels: &[T], width: usize, step: usize, holds: impl Fn(T, T) -> bool) -> Self {
        let mut marks: Vec<_> = pixels.iter().zip(&pixels[step..]).map(|(&a, &b)| holds(a, b)).collect();
        marks.resize(pixels.len(), false);
        if step < width {
            marks.iter_mut().skip(width - 1).step_by(width).for_each(|last_in_row| *last_in_row = false);
        }
        Self { marks, width }
    }

    pub fn empty(length: usize, width: usize) -> Self {
        Self { marks: vec![false; length], width }
    }

    pub fn of<T: Copy>(pixels: &[T], width: usize, holds: impl Fn(T) -> bool) -> Self {
        Self { marks: pixels.iter().map(|&pixel| holds(pixel)).collect(), width }
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn height(&self) -> usize {
        self.marks.len() / self.width
    }

    pub fn set(&mut self, at: usize) {
        self.marks[at] = true;
    }

    pub fn marked(&self) -> impl Iterator<Item = usize> {
        (0..self.marks.len()).filter(|&at| self.marks[at])
    }

    /// Marks the unmarked pixels that are open and join the starts, also at a corner. Gives them.
    pub fn flood(&mut self, starts: &[usize], is_open: impl Fn(usize) -> bool) -> Vec<usize> {
        let mut found: Vec<_> = starts.iter().copied().filter(|&at| !self.has(at)).collect();
        found.iter().for_each(|&at| self.set(at));
        let mut next = 0;
        while let Some(&at) = found.get(next) {
            self.around(at, 1).for_each(|near| {
                if !self.marks[near] && is_open(near) {
                    self.marks[near] = true;
                    found.push(near);
                }
            });
            next += 1;
        }
        found
    }

    pub fn has(&self, at: usize) -> bool {
        self.marks[at]
    }

    pub fn inverted(&self) -> Self {
        Self { marks: self.marks.iter().map(|mark| !mark).collect(), ..*self }
    }

    pub fn or(&self, other: &Self) -> Self {
        let mut either = self.clone();
        merge(&mut either.marks, &other.marks);
        either
    }

    /// For a mask of pairs, every pixel of each chain of `pairs` of them.
    pub fn runs(&self, step: usize, pairs: usize) -> Self {
        let shifts = |count: usize| (1..=count).map(|distance| (distance * step).min(self.marks.len()));
        let gaps = self.inverted();
        let mut broken = gaps.clone();
        shifts(pairs - 1).for_each(|shift| merge(&mut broken.marks, &gaps.marks[shift..]));
        let starts = broken.inverted();
        let mut runs = starts.clone();
        shifts(pairs).for_each(|shift| merge(&mut runs.marks[shift..], &starts.marks));
        runs
    }

    /// Every pixel within `reach` of a marked one.
    pub fn grown(&self, reach: usize) -> Self {
        let spread = |into: &mut [bool], from: &[bool], step: usize| {
            for shift in (1..=reach).map(|distance| (distance * step).min(from.len())) {
                merge(&mut into[shift..], from);
                merge(into, &from[shift..]);
            }
        };
        let mut wide = self.clone();
        wide.marks
            .chunks_mut(self.width)
            .zip(self.marks.chunks(self.width))
            .for_each(|(into, from)| spread(into, from, 1));
        let mut grown = wide.clone();
        spread(&mut grown.marks, &wide.marks, self.width);
        grown
    }

    /// The pixels of the square around one.
    pub fn around(&self, at: usize, reach: usize) -> impl Iterator<Item = usize> + use<> {
        let (x, y, width) = (at % self.width, at / self.width, self.width);
        let span = move |middle: usize, length: usize| middle.saturating_sub(reach)..length.min(middle + reach + 1);
        span(y, self.marks.len() / width).flat_map(move |y| span(x, width).map(move |x| y * width + x))
    }
}
