// Emits the functions that fmt's own library exports, so that no other unit has to compile them. That library
// is often shared only, and the command must need no other file. The symbols are weak, so a client may link
// fmt too.
#define FMT_HEADER_ONLY 1
#define FMT_API __attribute__((used))
#include <fmt/format.h>
