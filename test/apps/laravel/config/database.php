<?php

return [
    'default' => 'sqlite',
    'connections' => ['sqlite' => ['driver' => 'sqlite', 'database' => base_path('db.sqlite3')]],
    'migrations' => 'migrations',
];
