<?php

use Illuminate\Contracts;
use Illuminate\Foundation;

// Debian's autoloader finds the framework, and the next one does Composer's job for the application.
require 'Illuminate/autoload.php';

spl_autoload_register(function ($class) {
    $folders = ['App\\' => 'app/', 'Database\\Seeders\\' => 'database/seeders/', '\\' => '/'];
    $file = dirname(__DIR__) . '/' . strtr($class, $folders) . '.php';
    if (is_file($file)) {
        require $file;
    }
});

$app = new Foundation\Application(dirname(__DIR__));
$app->singleton(Contracts\Http\Kernel::class, App\Http\Kernel::class);
$app->singleton(Contracts\Console\Kernel::class, Foundation\Console\Kernel::class);
$app->singleton(Contracts\Debug\ExceptionHandler::class, Foundation\Exceptions\Handler::class);

return $app;
