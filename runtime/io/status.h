// The values of IOSTAT, which are gfortran's. A failure in the operating system gives its errno.
#pragma once

#include "runtime/abi/io.h"

namespace ufort::runtime {

enum class IoStatus : int32_t {
  NothingToFlush = -5005,
  EndOfRecord = iostatEndOfRecord,
  EndOfFile = iostatEnd,
  Success = 0,
  Conflict = 5001,
  BadSpecifier = 5002,
  MissingSpecifier = 5003,
  BadUnit = 5005,
  BadFormat = 5006,
  BadAction = 5007,
  BadRecordMarker = 5009,
  BadValue = 5010,
  Overflow = 5011,
  Recursive = 5012,
  DirectRecordFull = 5015,
  ShortRecord = 5016,
  CorruptFile = 5017,
  InquiryOfInternalUnit = 5018,
  BadWaitId = 5019,
  // These are our own.
  BadPhysicalUnit = 5100,
  RecordTooLong = 5101,
  BadTable = 5102,
};

} // namespace ufort::runtime
