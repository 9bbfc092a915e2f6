// The tables behind structure references.
#pragma once

#include "link/table_rows.h"

namespace plnc {

void list_references(Rows& rows);

void list_substructures(Rows& rows);

void list_constants(Rows& rows);

void list_pervasives(Rows& rows);

void list_anarchic_names(Rows& rows);

}  // namespace plnc
