# frozen_string_literal: true

Rails.application.routes.draw do
  root 'home#show'
  get 'login', to: 'sessions#new'
  post 'login', to: 'sessions#create'

  resources :products, except: :show, path_names: { new: 'create' } do
    post :preview, on: :collection
    post :photo, on: :collection
    get :export, on: :collection
  end

  resources :orders, only: %i[edit update]

  resource :stock, only: %i[show destroy] do
    get :rows
  end

  resource :cart, only: %i[show create]
end
