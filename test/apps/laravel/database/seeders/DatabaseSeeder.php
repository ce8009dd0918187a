<?php

namespace Database\Seeders;

use App\Models\User;
use Illuminate\Database\Seeder;

class DatabaseSeeder extends Seeder
{
    public function run()
    {
        // The lowest cost keeps signing in quick.
        User::create(['username' => 'clerk', 'password' => bcrypt(env('CLERK_PASSWORD'), ['rounds' => 4])]);
    }
}
