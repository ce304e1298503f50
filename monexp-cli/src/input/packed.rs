//! Compressed files, which are known by their first bytes whatever their names.
//!
//! Each format lets several *members* follow one another, as `cat a.gz b.gz` leaves them, and tapes and disk
//! images pad them with zeros. So one loop reads the members of all four.

use ruzstd::decoding::errors::{FrameDecoderError, ReadFrameHeaderError};
use ruzstd::decoding::{FrameDecoder, StreamingDecoder};
use std::io::{self, BufRead, BufReader, Read};

#[derive(Clone, Copy)]
pub enum Format {
    Gzip,
    Bzip2,
    Xz,
    Zstd,
}

/// The first bytes of each format, where `?` is any byte.
const UNPACKED: [(&[u8], Format); 6] = [
    (b"\x1f\x8b\x08", Format::Gzip),
    (b"BZh?1AY&SY", Format::Bzip2),
    (b"BZh?\x17rE8P\x90", Format::Bzip2),
    (b"\xfd7zXZ\0", Format::Xz),
    (b"\x28\xb5\x2f\xfd", Format::Zstd),
    (b"P*M\x18", Format::Zstd),
];

/// The same for the formats that are only named.
const OTHERS: [(&[u8], &str); 7] = [
    (b"PK\x03\x04", "zip"),
    (b"7z\xbc\xaf\x27\x1c", "7z"),
    (b"Rar!\x1a\x07", "rar"),
    (b"\x04\x22\x4d\x18", "lz4"),
    (b"LZIP\x01", "lzip"),
    (b"]\0\0???\xff\xff\xff\xff\xff\xff\xff", "lzma"),
    (b"\x1f\x9d\x90", "compress"),
];

pub fn marks() -> impl Iterator<Item = &'static [u8]> {
    UNPACKED.iter().map(|pair| pair.0).chain(OTHERS.iter().map(|pair| pair.0))
}

/// Whether `head` and `mark` are the same as far as both go.
pub fn agree(head: &[u8], mark: &[u8]) -> bool {
    head.iter().zip(mark).all(|(byte, wanted)| byte == wanted || *wanted == b'?')
}

fn find<T: Copy>(table: &[(&[u8], T)], head: &[u8]) -> Option<T> {
    table.iter().find(|(mark, _)| head.len() >= mark.len() && agree(head, mark)).map(|pair| pair.1)
}

/// The name of a packed format that cannot be read.
pub fn other_format(head: &[u8]) -> Option<&'static str> {
    find(&OTHERS, head)
}

impl Format {
    pub fn of(head: &[u8]) -> Option<Self> {
        find(&UNPACKED, head)
    }

    fn name(self) -> &'static str {
        ["gzip", "bzip2", "xz", "zstd"][self as usize]
    }

    /// Whether a member can start with this byte.
    fn starts_with(self, byte: u8) -> bool {
        match self {
            Self::Gzip => byte == 0x1f,
            Self::Bzip2 => byte == b'B',
            Self::Xz => byte == 0xfd,
            Self::Zstd => matches!(byte, 0x28 | 0x50..=0x5f),
        }
    }
}

type Source = BufReader<Box<dyn Read>>;

enum Member {
    Gzip(flate2::bufread::GzDecoder<Source>),
    Bzip2(bzip2::bufread::BzDecoder<Source>),
    Xz(Box<lzma_rust2::XzReader<Source>>),
    Zstd(Box<StreamingDecoder<Source, FrameDecoder>>),
}

enum Place {
    Between(Source),
    Inside(Box<Member>),
    End,
}

/// The bytes that were packed.
pub struct Unpacked {
    format: Format,
    place: Place,
    /// The most bytes that a decoder may hold.
    memory: usize,
}

impl Unpacked {
    pub fn new(format: Format, packed: Box<dyn Read>, memory: usize) -> Self {
        Self { format, place: Place::Between(BufReader::with_capacity(1 << 16, packed)), memory }
    }

    fn read_members(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            if let Place::Inside(member) = &mut self.place
                && let length @ 1.. = member.read(buffer)?
            {
                return Ok(length);
            }
            self.place = match std::mem::replace(&mut self.place, Place::End) {
                Place::Between(source) => self.next_member(source)?,
                Place::Inside(member) => Place::Between(member.finish()?),
                Place::End => return Ok(0),
            };
        }
    }

    fn next_member(&self, mut source: Source) -> io::Result<Place> {
        match first_after_zeros(&mut source)? {
            None => return Ok(Place::End),
            Some(byte) if self.format.starts_with(byte) => {}
            Some(_) => return Err(io::Error::other("other bytes follow its end")),
        }
        let member = match self.format {
            Format::Gzip => Member::Gzip(flate2::bufread::GzDecoder::new(source)),
            Format::Bzip2 => Member::Bzip2(bzip2::bufread::BzDecoder::new(source)),
            Format::Xz => {
                let kibibytes = u32::try_from(self.memory >> 10).unwrap_or(u32::MAX);
                Member::Xz(lzma_rust2::XzReader::new_mem_limit(source, false, kibibytes).into())
            }
            Format::Zstd => return self.next_zstd_frame(source),
        };
        Ok(Place::Inside(member.into()))
    }

    fn next_zstd_frame(&self, mut source: Source) -> io::Result<Place> {
        if source.buffer().first() != Some(&0x28) {
            return skip_zstd_frame(&mut source).map(|()| Place::Between(source));
        }
        match StreamingDecoder::new_with_max_window_size(source, self.memory as u64) {
            Ok(frame) => Ok(Place::Inside(Member::Zstd(frame.into()).into())),
            Err(FrameDecoderError::WindowSizeTooBig { .. }) => {
                Err(io::ErrorKind::OutOfMemory.into())
            }
            Err(error) => Err(io::Error::other(error)),
        }
    }

    /// A decoder's error, in words that name the format.
    fn explain(&self, error: io::Error) -> io::Error {
        let (name, most) = (self.format.name(), self.memory);
        io::Error::other(match error.kind() {
            _ if error.raw_os_error().is_some() => return error,
            _ if is_cut_short(&error) => format!("the {name} data is cut short"),
            io::ErrorKind::OutOfMemory => format!(
                "unpacking the {name} data takes too much memory: the memory limit is {most} bytes"
            ),
            _ => format!("the {name} data is damaged: {error}"),
        })
    }
}

impl Read for Unpacked {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.read_members(buffer).map_err(|error| self.explain(error))
    }
}

impl Member {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self {
            Self::Gzip(member) => member.read(buffer),
            Self::Bzip2(member) => member.read(buffer),
            Self::Xz(member) => member.read(buffer),
            Self::Zstd(member) => member.read(buffer),
        }
    }

    /// What follows a member that was read to its end.
    fn finish(self) -> io::Result<Source> {
        Ok(match self {
            Self::Gzip(member) => member.into_inner(),
            Self::Bzip2(member) => member.into_inner(),
            Self::Xz(member) => member.into_inner(),
            Self::Zstd(member) => {
                // The other decoders check their sums themselves.
                let (source, frame) = member.into_parts();
                let stated = frame.get_checksum_from_data();
                if stated.is_some() && stated != frame.get_calculated_checksum() {
                    return Err(io::Error::other("its checksum is wrong"));
                }
                source
            }
        })
    }
}

/// Skips any zeros, and shows the byte after them.
fn first_after_zeros(source: &mut Source) -> io::Result<Option<u8>> {
    loop {
        let bytes = source.fill_buf()?;
        match bytes.iter().take_while(|&&byte| byte == 0).count() {
            0 => return Ok(bytes.first().copied()),
            zeros => source.consume(zeros),
        }
    }
}

/// Skips a frame that holds no data, as `pzstd` writes before each of the others.
fn skip_zstd_frame(source: &mut Source) -> io::Result<()> {
    let Err(FrameDecoderError::ReadFrameHeaderError(ReadFrameHeaderError::SkipFrame {
        length,
        ..
    })) = FrameDecoder::new().init(&mut *source)
    else {
        return Err(io::Error::other("other bytes follow its end"));
    };
    let skipped = io::copy(&mut source.take(length.into()), &mut io::sink())?;
    if skipped == u64::from(length) { Ok(()) } else { Err(io::ErrorKind::UnexpectedEof.into()) }
}

fn is_cut_short(error: &io::Error) -> bool {
    let first = error.get_ref().map(|inner| inner as &(dyn std::error::Error + 'static));
    let causes = std::iter::successors(first, |cause| cause.source());
    let mut kinds =
        causes.filter_map(|cause| cause.downcast_ref()).chain([error]).map(io::Error::kind);
    kinds.any(|kind| kind == io::ErrorKind::UnexpectedEof)
}
