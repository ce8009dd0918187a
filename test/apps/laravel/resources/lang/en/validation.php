<?php

return [
    'integer' => 'Enter a whole number as the :attribute.',
    'min' => ['numeric' => 'Enter :min or more as the :attribute.'],
    'required' => 'Enter the :attribute.',
];
